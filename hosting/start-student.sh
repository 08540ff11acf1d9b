#!/bin/sh
# JupyterHub runs this as the student: it brings their copy of the course up to date, then starts their server.
bin=$(dirname -- "$0")
# A student whose disk is full must still get in, to make room.
"$bin/../course/dsplab" deliver "$HOME/dsplab-work" || mkdir -p "$HOME/dsplab-work"
exec "$bin/jupyterhub-singleuser" "$@"
