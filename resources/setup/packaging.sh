# shellcheck shell=bash
# What the packages of all systems share. It follows common.sh.

# shellcheck disable=SC2034 # The scripts that source this use it.
version=$(sed -n 's/^project(StabLab VERSION \([0-9.]*\) .*/\1/p' "${root:?}/CMakeLists.txt")
# These are compiled into the programs.
header_packages=(libcgal-dev libboost-dev nlohmann-json3-dev)

# ship_font FROM TO NAME... copies the first of those files that is in FROM or in a folder below it.
ship_font() {
    local from=$1 to=$2 name file
    shift 2
    for name in "$@"; do
        for file in "$from/$name" "$from"/*/"$name" "$from"/*/*/"$name"; do
            [[ -f $file ]] || continue
            install -m 644 "$file" "$to"
            return
        done
    done
    fail "The font ${1%.*}, which the package needs, was not found in $from. resources/setup/package-names says what to install."
}

# ship_fonts FROM TO
ship_fonts() {
    local face
    mkdir -p "$2"
    for face in Inter-Regular Inter-Medium Inter-SemiBold DejaVuSans DejaVuSans-Bold; do
        ship_font "$1" "$2" "$face.ttf" "$face.otf"
    done
    # Homebrew has only STIXGeneral's successor.
    ship_font "$1" "$2" STIXGeneral-Italic.otf STIXTwoText-Italic.otf 'STIXTwoText-Italic[wght].ttf'
}

# ship_libraries TO LEFT_OUT FILE... copies from the folders in $library_folders all that those programs and plugins
# load, and prints where each came from. A library that matches LEFT_OUT is the system's; any other must be found.
ship_libraries() {
    local to=$1 left_out=$2 name folder
    shift 2
    for name in $(objdump -p "$@" | sed -nE 's/^\s*(NEEDED|DLL Name:)\s+//p' | sort -u | grep -viE "^($left_out)"); do
        [[ ! -e $to/$name ]] || continue
        for folder in "${library_folders[@]:?}"; do
            [[ ! -e $folder/$name ]] || break
        done
        [[ -e $folder/$name ]] || fail "$name, which the programs need, was not found."
        install -m 644 "$folder/$name" "$to"
        realpath "$folder/$name"
        ship_libraries "$to" "$left_out" "$to/$name"
    done
}

# name_source LICENCES SOURCE VERSION says where a source package of Debian is to be had.
name_source() {
    [[ -f $1/SOURCES.txt ]] || cat >"$1/SOURCES.txt" <<TEXT
StabLab comes with the libraries and fonts below, built from Debian's source packages
with no other change. Each has a folder here with its licence, and common/ has the
texts that those refer to. You may replace a shared library with your own build of it.
The sources of exactly these versions are at:

TEXT
    grep -qF "/$2/" "$1/SOURCES.txt" || echo "https://snapshot.debian.org/package/$2/${3/:/%3A}/" >>"$1/SOURCES.txt"
}

# ship_licences LICENCES PACKAGE... for installed packages of Debian.
ship_licences() {
    local to=$1 package source source_version
    shift
    mkdir -p "$to/common"
    cp /usr/share/common-licenses/* "$to/common"
    for package in "$@" "${header_packages[@]}" fonts-inter fonts-stix fonts-dejavu-core; do
        # Boost's package of that name is empty.
        [[ $package != libboost-dev ]] || package=$(owners /usr/include/boost/version.hpp)
        read -r source source_version < <(dpkg-query -W -f '${source:Package} ${source:Version}\n' "$package")
        install -D -m 644 "/usr/share/doc/$package/copyright" "$to/$source/copyright.txt"
        name_source "$to" "$source" "$source_version"
    done
}

# owners FILE... prints the packages that hold them. dpkg knows some files of /usr/lib only as those of /lib.
owners() {
    local file
    for file in "$@"; do
        { dpkg-query -S "$file" 2>/dev/null || dpkg-query -S "${file#/usr}"; } | cut -d: -f1
    done | sort -u
}
