# shellcheck shell=bash
# Shared by ./run and the scripts in tests/, docs/ and .ci/. They set $root before they source it.

build_packages=(
    g++ cmake ninja-build pkg-config dpkg-dev file
    qt6-base-dev qt6-qpa-plugins qt6-wayland libgl-dev fonts-dejavu-core
    libcgal-dev coinor-libclp-dev coinor-libcbc-dev libbz2-dev nlohmann-json3-dev zlib1g-dev
)

# Installs those of the build packages, and of any others named, that are missing.
need_packages() {
    local wanted=("${build_packages[@]}" "$@") missing=() package as_root=()
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian or Ubuntu. StabLab needs your system's equivalents of: ${wanted[*]}" >&2
        return
    fi
    for package in "${wanted[@]}"; do
        [[ $(dpkg-query -W -f '${db:Status-Status} ' "$package" 2>/dev/null) =~ (^| )installed ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    echo "Installing ${missing[*]}" >&2
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "There is no sudo. As root, run: apt-get install ${missing[*]}" >&2
            return 1
        fi
        as_root=(sudo)
    fi
    "${as_root[@]}" apt-get update >&2 </dev/null || echo "Going on with the package lists as they are." >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "${missing[@]}" >&2 </dev/null
}

# build PRESET [TARGET...] leaves standard input and output to the program that runs next.
build() (
    local preset=$1 folder=build
    shift
    [[ $preset == default ]] || folder=build-$preset
    cd "${root:?}" || exit
    exec >&2 </dev/null
    [[ -f $folder/build.ninja ]] || cmake --preset "$preset" || exit
    cmake --build --preset "$preset" --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(getconf _NPROCESSORS_ONLN)}" --target "${@:-all}"
)
