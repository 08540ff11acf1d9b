#!/bin/sh
# Puts JupyterHub, the kernel and the students' copy of the course in one folder. Run it again to update.
set -eu
if [ $# -lt 1 ] || [ "${1#-}" != "$1" ]; then
  echo "Usage: $0 FOLDER [ASSIGNMENT... | --no-assignments]" >&2
  exit 2
fi
umask 022
root=$(cd -- "$(dirname -- "$0")/.." && pwd)
mkdir -p -- "$1"
prefix=$(cd -- "$1" && pwd)
shift

"$root/dsplab" publish --out "$prefix/course" "$@"
[ -x "$prefix/bin/pip" ] || "${DSPLAB_PYTHON:-python3}" -m venv "$prefix"
"$prefix/bin/python" -m pip install -q --disable-pip-version-check \
  -r "$root/requirements.txt" -r "$root/hosting/requirements.txt"
"$root/dsplab" install --prefix "$prefix"

install -m 755 "$root/hosting/start-student.sh" "$prefix/bin/start-student"
install -d "$prefix/etc/jupyter" "$prefix/share/jupyter/lab/settings"
install -m 644 "$root/hosting/jupyterhub_config.py" "$root/hosting/jupyter_server_config.json" "$prefix/etc/jupyter"
install -m 644 "$root/hosting/overrides.json" "$prefix/share/jupyter/lab/settings"

# What a student could and could not do, tried as a user with no rights.
if [ "$(id -u)" = 0 ] && command -v runuser >/dev/null; then
  if runuser -u nobody -- test -x "$root/exercises"; then
    echo "Any user of this machine can read the solutions in $root. Close it with: chmod 700 '$root'" >&2
  fi
  if ! runuser -u nobody -- test -x "$prefix/bin/python"; then
    echo "Students cannot run $prefix/bin/python. Install it again in a new folder that all can reach, with DSPLAB_PYTHON=/usr/bin/python3." >&2
  fi
fi
