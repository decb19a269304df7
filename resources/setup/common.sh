# shellcheck shell=bash
# Shared by ./run and the other scripts, which set $root before they source it. It must run in macOS's bash 3.2.

build_packages=(
    g++ cmake ninja-build pkg-config
    qt6-base-dev qt6-qpa-plugins qt6-wayland libgl-dev fonts-inter fonts-stix fonts-dejavu-core
    libcgal-dev libboost-dev coinor-libclp-dev coinor-libcbc-dev libbz2-dev nlohmann-json3-dev zlib1g-dev poppler-utils
)

has() { command -v "$1" >/dev/null; }

fail() {
    echo "$*" >&2
    exit 1
}

# Prints a column's name in package-names, or nothing on a system that has none.
package_manager() {
    case $(uname -s) in
    Darwin) echo brew ;;
    MINGW* | MSYS* | CLANG* | UCRT*) echo msys2 ;;
    *)
        if has apt-get && has dpkg-query; then
            echo apt
        elif has dnf; then
            echo dnf
        elif has pacman; then
            echo pacman
        elif has brew; then
            echo brew
        fi
        ;;
    esac
}

# names_for MANAGER PACKAGE... prints what that manager calls Debian's packages.
names_for() {
    local manager=$1 prefix=
    shift
    [[ $manager != msys2 ]] || prefix=$MINGW_PACKAGE_PREFIX-
    if [[ $manager == apt ]]; then
        printf '%s\n' "$@"
    else
        awk -v manager="$manager" -v prefix="$prefix" -v wanted=" $* " '
            $1 == "#" && $2 == "apt" { for (i = 2; i <= NF; i++) if ($i == manager) column = i - 1 }
            NF && index(wanted, " " $1 " ") && $column != "-" { print prefix $column }' "${root:?}/resources/setup/package-names"
    fi
}

# missing_from MANAGER prints those of the names on its input that are not installed.
missing_from() {
    local name brewed
    [[ $1 != brew ]] || brewed=$(brew list -1)
    while read -r name; do
        case $1 in
        apt) [[ $(dpkg-query -W -f '${db:Status-Status} ' "$name" 2>/dev/null) =~ (^| )installed ]] ;;
        dnf) rpm -q --whatprovides "$name" >/dev/null ;;
        pacman | msys2) pacman -Q "$name" >/dev/null 2>&1 ;;
        brew) grep -qxF "$name" <<<"$brewed" ;;
        esac || echo "$name"
    done
}

as_root() {
    if ((EUID == 0)); then
        "$@"
    elif has sudo; then
        sudo "$@"
    else
        echo "There is no sudo. As root, run: $*" >&2
        return 1
    fi
}

install_with() {
    local manager=$1
    shift
    echo "Installing $*"
    case $manager in
    apt)
        as_root apt-get update || echo "Going on with the package lists as they are."
        as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "$@"
        ;;
    dnf) as_root dnf install -y "$@" ;;
    pacman) as_root pacman -S --needed --noconfirm "$@" ;;
    msys2) pacman -S --needed --noconfirm "$@" ;;
    brew) brew install "$@" ;;
    esac
}

# Installs those of the build packages, and of any others named as Debian does, that are missing.
need_packages() {
    local manager missing
    manager=$(package_manager)
    if [[ -z $manager ]]; then
        echo "There is no apt, dnf, pacman or Homebrew. StabLab needs your system's equivalents of: ${build_packages[*]} $*" >&2
        return
    fi
    [[ $manager != brew ]] || has brew || fail "StabLab's libraries come from Homebrew. Install it first: https://brew.sh"
    [[ $manager != msys2 || -n ${MINGW_PACKAGE_PREFIX:-} ]] || fail "Run this in MSYS2's UCRT64 shell: https://www.msys2.org"
    missing=$(names_for "$manager" "${build_packages[@]}" "$@" | missing_from "$manager")
    # shellcheck disable=SC2086 # One name on each line.
    [[ -z $missing ]] || install_with "$manager" $missing >&2 </dev/null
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

# run_suites PRESET [the options of ctest] ends by naming the tests that were skipped, and why.
run_suites() (
    local preset=$1 folder=build status=0
    shift
    [[ $preset == default ]] || folder=build-$preset
    cd "${root:?}" || exit
    ctest --preset "$preset" --parallel 2 "$@" || status=$?
    sed -n 's/^SKIP *: /Skipped: /p' "$folder/Testing/Temporary/LastTest.log" 2>/dev/null || true
    exit $status
)
