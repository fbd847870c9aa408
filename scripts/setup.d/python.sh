# One virtual environment for the Python packages that the tests use.
if ! cmp -s scripts/requirements.txt "$TOOLS/python/requirements.txt"; then
  has python3 || system_install python3
  python3 -m venv "$TOOLS/python" || { system_install python3-venv && python3 -m venv "$TOOLS/python"; }
  "$TOOLS/python/bin/pip" install --quiet --disable-pip-version-check -r scripts/requirements.txt
  cp scripts/requirements.txt "$TOOLS/python/requirements.txt"
fi
