if [ ! node_modules/.package-lock.json -nt package-lock.json ]; then
  npm ci --ignore-scripts
fi
