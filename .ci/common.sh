# shellcheck shell=bash
# What the scripts in this folder share. They run from the top of the checkout.

WINDOWS=x86_64-pc-windows-gnu
BUILD=${CARGO_TARGET_DIR:-$PWD/target}

apt_install() {
    local sudo
    sudo=$([ "$(id -u)" = 0 ] || echo sudo)
    $sudo apt-get update -q &&
        $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -qy --no-install-recommends "$@"
}

# Installs each COMMAND that is missing. Write COMMAND:PACKAGE if Debian's name for it differs.
need() {
    local tool missing=()
    for tool; do
        command -v "${tool%%:*}" >/dev/null || missing+=("${tool##*:}")
    done
    ((${#missing[@]} == 0)) || apt_install "${missing[@]}"
}

need_target() {
    rustup target list --installed | grep -qx "$1" || rustup target add "$1"
}

# Makes a Wine of its own, in which a Rust program can start.
set_up_wine() {
    need_target $WINDOWS && need x86_64-w64-mingw32-gcc:gcc-mingw-w64-x86-64 wine || return
    # Without the preloader, the heap of about one process in 6,000 lands on a page that Wine needs,
    # and starting it fails with "Internal error".
    [ -e /usr/lib/wine/wine64-preloader ] || apt_install wine64 wine64-preloader || return
    export WINEPREFIX=$BUILD/wine WINEDEBUG=-all LC_ALL=C.UTF-8
    local library=$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll
    mkdir -p "$WINEPREFIX"
    [ -d "$WINEPREFIX/drive_c" ] || wineboot --init >/dev/null 2>&1 || return
    [ -e "$library" ] || x86_64-w64-mingw32-gcc -shared -o "$library" .ci/process_prng.c -ladvapi32
}
