"""Python imports this as it starts. It installs the probe, then steps aside."""

import importlib
import os
import sys


def take_over() -> None:
    folder = os.path.dirname(__file__)
    if sys.hexversion >= 0x03080000 and "HAIKU_RECORD_DIR" in os.environ:
        importlib.import_module("haiku_probe.install").install()
    sys.path[:] = [entry for entry in sys.path if entry != folder]
    own = sys.modules.pop("sitecustomize")
    try:
        importlib.import_module("sitecustomize")
    except ImportError as error:
        sys.modules["sitecustomize"] = own
        if error.name != "sitecustomize":
            raise


take_over()
