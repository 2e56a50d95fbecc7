#!/bin/sh
# Installs what is missing of "gtk" and "xvfb", or names the command that does where it lacks the rights.
set -eu
PATH=$PATH:/sbin:/usr/sbin
apt='' dnf='' pacman=''
for need in "$@"; do
    if [ "$need" = gtk ] && ! { ldconfig -p | grep -q 'libgtk-3\.so\.0'; }; then
        apt="$apt libgtk-3-0 fonts-dejavu-core" dnf="$dnf gtk3 dejavu-sans-fonts" pacman="$pacman gtk3 ttf-dejavu"
    elif [ "$need" = xvfb ] && ! { command -v xvfb-run && command -v xauth; } >/dev/null; then
        apt="$apt xvfb xauth" dnf="$dnf xorg-x11-server-Xvfb xorg-x11-xauth" pacman="$pacman xorg-server-xvfb xorg-xauth"
    fi
done
[ -n "$apt" ] || exit 0

if command -v apt-get >/dev/null; then
    install="apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y$apt"
elif command -v dnf >/dev/null; then
    install="dnf install -y$dnf"
elif command -v pacman >/dev/null; then
    install="pacman -S --needed --noconfirm$pacman"
else
    echo "pumpbench: going on, though your system's equivalents of these packages seem to be missing:$apt" >&2
    exit 0
fi
if [ "$(id -u)" -ne 0 ]; then
    echo "pumpbench: some system packages are missing. Install them with: sudo sh -c '$install'" >&2
    exit 2
fi
sh -c "$install" >&2 </dev/null
