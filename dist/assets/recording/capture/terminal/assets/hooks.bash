# The start-up file of a recorded bash, 3.2 or later: the user's own settings, then hooks that report each command.
__haiku_key=$HAIKU_HOOK_KEY
unset HAIKU_HOOK_KEY

# Terminals open a login shell on macOS, and a plain interactive one elsewhere.
if [[ $OSTYPE == darwin* ]]; then
  [[ -r /etc/profile ]] && . /etc/profile
  __haiku_files=(.bash_profile .bash_login .profile .bashrc)
else
  __haiku_files=(.bashrc .bash_profile .bash_login .profile)
fi
for __haiku_file in "${__haiku_files[@]}"; do
  [[ -r ~/$__haiku_file ]] && break
done
[[ -r ~/$__haiku_file ]] && . ~/"$__haiku_file"
unset __haiku_file __haiku_files

# Sends a kind, a status and the newest history entry, from which the recorder takes the command line.
__haiku_report() {
  builtin printf '\033]7770;%s;%s;%s;' "$__haiku_key" "$1" "$2"
  HISTTIMEFORMAT='' builtin history 1
  builtin printf '%s\007' "$__haiku_key"
}

__haiku_ended() {
  local status=$?
  __haiku_armed=''
  __haiku_report end "$status"
  return "$status"
}

# Marks where typing begins, so that a line that is kept out of the history can be read from the screen.
__haiku_prompting() {
  local status=$? first='\[\033]7771;1\007\]' more='\[\033]7771;2\007\]'
  [[ ${PS1-} == *"$first" ]] || PS1=${PS1-}$first
  [[ ${PS2-} == *"$more" ]] || PS2=${PS2-}$more
  [[ -z $__haiku_ps0 || ${PS0-} == *"$__haiku_ps0"* ]] || PS0=$__haiku_ps0${PS0-}
  export -n PS0 PS1 PS2 PROMPT_COMMAND
  __haiku_report prompt "$status"
  __haiku_armed=1
  return "$status"
}

# Its argument is the last word of the command before, so that "$_" survives the trap.
__haiku_starting() {
  local status=$?
  if [[ -n ${__haiku_armed-} && -z ${COMP_LINE-} && $BASH_COMMAND != __haiku_ended* ]]; then
    __haiku_armed=''
    __haiku_report typed "$status"
  fi
}

if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 404)) && shopt -q promptvars; then
  __haiku_ps0='$(__haiku_report typed "$?")'
else
  __haiku_ps0=''
  eval "__haiku_trap=($(trap -p DEBUG))"
  trap "${__haiku_trap[2]:+${__haiku_trap[2]}; }"'__haiku_starting "$_"' DEBUG
fi

__haiku_theirs=$(IFS=$'\n'; builtin printf '%s' "${PROMPT_COMMAND[*]-}")
unset PROMPT_COMMAND
PROMPT_COMMAND=$'__haiku_ended\n'$__haiku_theirs$'\n__haiku_prompting'
unset __haiku_theirs
