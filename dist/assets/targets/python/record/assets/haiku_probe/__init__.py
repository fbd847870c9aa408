"""Observes the calls that cross into a project, for `haiku record`."""
