# What the scripts share. They run from the top of the tree.

build_packages="gcc g++ libc6-dev meson ninja-build pkgconf gettext libxml2-utils shared-mime-info libgtk-4-dev libadwaita-1-dev
    libepoxy-dev libgraphene-1.0-dev libgsl-dev libjson-glib-dev libnetcdf-dev"
run_packages="adwaita-icon-theme librsvg2-common fonts-inter fonts-dejavu-core fonts-dejavu-extra libgl1-mesa-dri
    libegl1 libgl1 libgles2 ffmpeg"
test_packages="xvfb xauth xdotool xclip openbox dbus dbus-x11 at-spi2-core python3-pyatspi python3-gi python3-pil
    gir1.2-gtk-4.0 locales poppler-utils desktop-file-utils appstream man-db sway grim python3-numpy
    python3-xarray python3-netcdf4 python3-matplotlib python3-vtk9"

# What failed is said again at the end, where a long log is read.
failures=build/failures.txt

# Installs the Debian packages that are missing. Elsewhere it names them, and lets the build try.
need() {
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian or Ubuntu. Worldsheet needs your system's equivalents of:" $* >&2
        return
    fi

    missing=
    for package; do
        dpkg-query -W -f '${db:Status-Abbrev}\n' "$package" 2>/dev/null | grep -q '^.i' || missing="$missing $package"
    done
    [ -n "$missing" ] || return 0

    as_root=
    if [ "$(id -u)" -ne 0 ]; then
        as_root=sudo
        command -v sudo >/dev/null || {
            echo "There is no sudo. As root, run: apt-get install$missing" >&2
            exit 1
        }
    fi
    echo "Installing:$missing" >&2
    $as_root apt-get update -qq || echo "Some package lists could not be updated." >&2
    $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing >&2
}

# configure FOLDER [OPTIONS]: sets up a build folder, unless that is done.
configure() {
    [ -f "$1/build.ninja" ] || meson setup "$@" >&2
}
