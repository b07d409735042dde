# Sourced by the commands that test in a root of another Debian release. Each root is kept.
source "$(dirname "${BASH_SOURCE[0]}")/environment.sh"
((EUID == 0)) || { echo "Entering a Debian root needs root. Run this with sudo." >&2 && exit 1; }
DATA=$(realpath -e "${PLUMEFLUX_TEST_DATA:-$ROOT/../shared/data}")

# Usage: in_debian RELEASE COMMAND...   The last commit is at /checkout there.
in_debian() {
    local release=$1 root="${PLUMEFLUX_ROOTS:-/var/tmp/plumeflux-roots}/$1" mirror file
    shift
    if [[ ! -e $root/etc/debian_version || -e $root/debootstrap ]]; then
        install_debian_packages debootstrap git
        mirror=$(apt-get indextargets --format '$(REPO_URI)' | grep -v security | sed -n 1p)
        mkdir -p "$root"
        debootstrap --variant=minbase --include=ca-certificates "$release" "$root" "$mirror" >/dev/null
    fi
    # The way to packages, as this machine has it.
    for file in /etc/apt/apt.conf.d/*prox* /etc/{pip.conf,resolv.conf,hosts} \
        /etc/ssl/certs/ca-certificates.crt; do
        [[ ! -f $file ]] || cp "$file" "$root$file"
    done
    rm -rf "$root/checkout"
    mkdir -p "$root/shared" "$root/venvs"
    git clone --quiet "$ROOT" "$root/checkout"
    ln -s /venvs "$root/checkout/.venv"
    unshare --mount sh -ec '
        root=$1 data=$2
        shift 2
        mount -t proc proc "$root/proc"
        mount --rbind /dev "$root/dev"
        mount --bind -o ro "$data/.." "$root/shared"
        chroot "$root" env -u PYTHONPATH -u PIP_FIND_LINKS LC_ALL=C.UTF-8 \
            PLUMEFLUX_TEST_DATA="/shared/${data##*/}" "$@"
    ' sh "$root" "$DATA" "$@"
}
