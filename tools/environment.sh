# Sourced by the commands in this folder: installs what they need, and points QGIS at a profile
# of their own so that the user's is never touched.
set -euo pipefail

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
PYTHON=/usr/bin/python3 # QGIS lives in Debian's Python, which need not be the first on PATH

install_debian_packages() {
    local package missing=() as_root=()
    if ! command -v dpkg-query >/dev/null; then
        echo "This command sets itself up on Debian only. Elsewhere, see Install in README.md." >&2
        exit 1
    fi
    for package in qgis python3-qgis qgis-providers python3-numpy python3-scipy python3-gdal \
        python3-pyproj python3-opencv libopenblas0-pthread "$@"; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] ||
            missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    ((EUID == 0)) || as_root=(sudo)
    echo "Installing from Debian: ${missing[*]}" >&2
    # An unrelated source that fails to refresh need not stop the install.
    "${as_root[@]}" apt-get update -qq >&2 || true
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

use_development_tools() {
    install_debian_packages git python3-venv python3-h5py xvfb xauth fonts-dejavu-core
    use_venv "$ROOT/tools/requirements.txt"
}

use_bandit() {
    install_debian_packages python3-pip python3-setuptools python3-wheel python3-venv
    use_venv "$ROOT/tools/environments/bandit.txt" bandit-
}

use_qt6() {
    install_debian_packages python3-venv libegl1
    use_venv "$ROOT/tools/environments/qt6.txt" qt6-
}

# Usage: use_venv REQUIREMENTS [PREFIX OF ITS FOLDER]
use_venv() {
    local wanted=$1 venv
    venv="$ROOT/.venv/${2:-}$("$PYTHON" -c 'import sys; print(sys.implementation.cache_tag)')"
    if ! cmp -s "$wanted" "$venv/requirements.txt"; then
        "$PYTHON" -m venv --clear --system-site-packages "$venv"
        "$venv/bin/python" -m pip install --quiet --requirement "$wanted"
        cp "$wanted" "$venv/requirements.txt"
    fi
    PYTHON="$venv/bin/python"
    export PROJ_DATA=/usr/share/proj # Debian 12's pyproj looks for it inside the venv
}

use_isolated_profile() {
    SCRATCH=$(mktemp -d)
    trap 'rm -rf "$SCRATCH"' EXIT
    mkdir -m 700 "$SCRATCH/plugins" "$SCRATCH/runtime"
    ln -s "$ROOT" "$SCRATCH/plugins/plumeflux"
    export QT_QPA_PLATFORM=offscreen QGIS_PLUGINPATH="$SCRATCH/plugins"
    export QGIS_CUSTOM_CONFIG_PATH="$SCRATCH/profile" XDG_RUNTIME_DIR="$SCRATCH/runtime"
    export XDG_CONFIG_HOME="$SCRATCH/config" XDG_DATA_HOME="$SCRATCH/data"
    export XDG_CACHE_HOME="$SCRATCH/cache"
    # Debian 12's wrapper passes an option that its own QGIS lacks.
    QGIS_PROCESS=$(command -v qgis_process.bin || command -v qgis_process)
    export QGIS_PROCESS QGIS_PROCESS_PROFILE="$QGIS_CUSTOM_CONFIG_PATH" # pytest-qgis resets that
    (cd "$SCRATCH" && PATH="/usr/bin:$PATH" "$QGIS_PROCESS" plugins enable plumeflux) \
        >"$SCRATCH/enable.log" 2>&1 || { cat "$SCRATCH/enable.log" >&2 && exit 1; }
    unset PYTHONDONTWRITEBYTECODE # or every qgis_process would compile the plugin anew
    # QGIS finds its Python by looking for python3 on PATH.
    export PATH="/usr/bin:$PATH"
}
