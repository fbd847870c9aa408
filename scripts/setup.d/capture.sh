# The recorders are tested with real shells, a real pager, SoX, and a browser window on a virtual screen.
for tool in zsh less sox; do
  has "$tool" || system_install "$tool"
done
if [ "$(uname)" = Linux ]; then
  has Xvfb || system_install xvfb
  has xdotool || system_install xdotool
fi
