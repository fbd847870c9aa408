# The first file that a recorded zsh reads. It gives ZDOTDIR back, so zsh goes on to the user's own files.
typeset -g __haiku_key=$HAIKU_HOOK_KEY
if [[ -n ${HAIKU_USER_ZDOTDIR-} ]]; then
  export ZDOTDIR=$HAIKU_USER_ZDOTDIR
else
  unset ZDOTDIR
fi
unset HAIKU_HOOK_KEY HAIKU_USER_ZDOTDIR

__haiku_report() {
  builtin printf '\033]7770;%s;%s;%s;%s%s\007' "$__haiku_key" "$1" "$2" "${3-}" "$__haiku_key"
}

__haiku_starting() {
  __haiku_report start 0 "${1:-$3}"
}

__haiku_ended() {
  __haiku_report end "$?"
}

__haiku_install() {
  emulate -L zsh
  typeset -ga precmd_functions preexec_functions
  precmd_functions=(__haiku_ended $precmd_functions)
  preexec_functions+=(__haiku_starting)
  __haiku_report end 0
}

# Runs before the first prompt, when the user's files can no longer replace the lists of hooks.
sched +0 __haiku_install

[[ ! -r ${ZDOTDIR:-$HOME}/.zshenv ]] || source "${ZDOTDIR:-$HOME}/.zshenv"
