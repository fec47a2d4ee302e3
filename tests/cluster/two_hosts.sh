#!/bin/sh
# Runs a program as two ranks that can reach each other only by TCP, over a virtual cable between two new
# network namespaces. Nothing outside them is touched, and they vanish with their processes.
# Usage: two_hosts.sh MPIRUN PROGRAM ARGUMENT...   Exits with 77 where namespaces cannot be made.
# With DELAY_MS set, each packet takes that long, either way.
set -eu
PATH=$PATH:/usr/sbin:/sbin

case $1 in
  far) # mpirun calls this in place of ssh: "far HOST COMMAND..."
    shift 2
    exec nsenter --target "$FAR_PID" --net --uts sh -c "$*"
    ;;
  near)
    mpirun=$2
    shift 2
    unshare --net --uts sh -c 'hostname far && exec sleep 3600' &
    export FAR_PID=$!
    trap 'kill "$FAR_PID"' EXIT
    until [ "$(cat "/proc/$FAR_PID/comm")" = sleep ]; do sleep 0.01; done
    if [ -n "${DELAY_MS-}" ]; then
      [ -w /dev/net/tun ] || exit 77
      python3 -B "$(dirname "$0")/delay_line.py" "$DELAY_MS" &
      line_pid=$!
      trap 'kill "$FAR_PID" "$line_pid"' EXIT
      until ip link show far-end >/dev/null 2>&1; do
        kill -0 "$line_pid" || exit 77
        sleep 0.01
      done
      ip link set cable mtu 9000 txqueuelen 10000
      ip link set far-end netns "$FAR_PID" name cable mtu 9000 txqueuelen 10000
    else
      ip link add cable type veth peer name cable netns "$FAR_PID" || exit 77
    fi
    plug='ip link set lo up && ip address add "$0/24" dev cable && ip link set cable up'
    hostname near
    sh -c "$plug" 192.0.2.1
    nsenter --target "$FAR_PID" --net sh -c "$plug" 192.0.2.2
    "$mpirun" --host 192.0.2.1,192.0.2.2 -n 2 --bind-to none --mca plm_rsh_agent "sh $0 far" \
      --mca pml ob1 --mca btl self,tcp "$@"
    ;;
  *)
    unshare --map-root-user --net --uts true || exit 77
    exec unshare --map-root-user --net --uts sh "$0" near "$@"
    ;;
esac
