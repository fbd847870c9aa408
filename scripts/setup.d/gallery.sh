# Only the libraries of the gallery's quick part. `npm ci` in bench/gallery installs them all.
if [ ! bench/gallery/node_modules/.package-lock.json -nt bench/gallery/package-lock.json ]; then
  (cd bench/gallery && npm ci --omit=dev --ignore-scripts)
fi
