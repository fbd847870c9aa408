#!/bin/sh
# The cover tool reads a package's own files and not the overlay's. So it runs first, which keeps its figures true, and
# Haiku then instruments what it wrote: a request names its list of files, and is removed when that is done.
case "$1" in
*/cover) "$@" || exit ;;
*) exec "$@" ;;
esac
while [ $# -gt 1 ] && [ "$1" != -outfilelist ]; do shift; done
[ $# -gt 1 ] && [ -d "$HAIKU_RECORD_COVER" ] || exit 0
request="$HAIKU_RECORD_COVER/$$"
cp "$2" "$request.part" && mv "$request.part" "$request.list" || exit
while [ -e "$request.list" ]; do sleep 0.05; done
