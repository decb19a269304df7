# shellcheck shell=bash
# A virtual screen, and the trial of a package's window on it. It follows common.sh and answers.sh.

screen_size=1366x768

# wait_until WHAT COMMAND... gives the command a minute to succeed.
wait_until() {
    local deadline=$((SECONDS + 60))
    until "${@:2}"; do
        ((SECONDS < deadline)) || fail "FAILED: $1"
        sleep 0.2
    done
    echo "ok: $1"
}

stop_screen() {
    [[ ${WINEPREFIX:-} != "$scratch"/* ]] || wineserver -k || true
    # shellcheck disable=SC2046 # One number for each job.
    kill $(jobs -p) 2>/dev/null || true
    wait
    rm -rf --one-file-system "$scratch"
}

# From here on nothing of the user's is read or written. $scratch lasts until the script ends.
start_screen() {
    need_packages xvfb openbox xdotool imagemagick
    scratch=$(mktemp -d)
    trap stop_screen EXIT
    Xvfb -displayfd 3 -screen 0 "${screen_size}x24" 3>"$scratch/display" 2>/dev/null &
    wait_until "there is a screen" test -s "$scratch/display"
    export DISPLAY HOME=$scratch/home XDG_RUNTIME_DIR=$scratch LC_ALL=C.UTF-8
    DISPLAY=:$(<"$scratch/display")
    unset WAYLAND_DISPLAY QT_QPA_PLATFORM DBUS_SESSION_BUS_ADDRESS XDG_CONFIG_HOME XDG_DATA_HOME
    mkdir "$HOME"
    openbox >/dev/null 2>&1 &
}

# A fresh Windows on that screen.
start_wine() {
    export WINEPREFIX=$scratch/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe='
    mkdir "$WINEPREFIX"
    wineserver -p
    wineboot --init >/dev/null 2>&1
    wine winecfg -v win10
}

# capture NAME keeps a picture of the screen in build/package-pictures, and prints its digest.
capture() {
    mkdir -p "${root:?}/build/package-pictures"
    import -window root "$root/build/package-pictures/$1.png"
    identify -format '%#' "$root/build/package-pictures/$1.png"
}

title_matches() { [[ $(xdotool getactivewindow getwindowname 2>/dev/null) =~ $1 ]]; }
fills_screen() { xdotool getactivewindow getwindowgeometry 2>/dev/null | grep -q "Geometry: $screen_size"; }
differs_from() { [[ $(capture "$1") != "$2" ]]; }
lacks_windows() { ! xdotool search --onlyvisible --name StabLab >/dev/null 2>&1; }

# try_window NAME COMMAND... opens the lecture that try_command_line left, presents it, and edits and saves it twice.
try_window() {
    local name=$1 slide window
    shift
    "$@" "Leçon 1.lecture" </dev/null &
    window=$!
    wait_until "the window opens the lecture" title_matches 'Leçon 1'
    sleep 2
    capture "$name-editor" >/dev/null
    xdotool key ctrl+shift+s
    wait_until "Save As asks for a name" title_matches 'Save lecture'
    sleep 1
    xdotool key Escape
    wait_until "the window has the keys again after a file dialog" title_matches 'Leçon 1'
    sleep 1
    xdotool key F5
    wait_until "F5 fills the screen" fills_screen
    sleep 2
    slide=$(capture "$name-first-slide")
    xdotool key --delay 300 Next Next Next Next
    sleep 1
    wait_until "Page Down turns the slides" differs_from "$name-talk" "$slide"
    xdotool key Escape
    wait_until "Escape ends the talk" not fills_screen
    wait_until "the editor is back" title_matches 'Leçon 1'
    for _ in 1 2; do
        cp "Leçon 1.lecture" before.lecture
        sleep 1
        xdotool key --delay 300 ctrl+l ctrl+s
        wait_until "a save replaces the file that is watched" not cmp -s "Leçon 1.lecture" before.lecture
    done
    sleep 1
    xdotool key ctrl+q
    wait_until "Ctrl+Q closes the window" lacks_windows
    wait $window || fail "FAILED: the program ended with status $?"

    "$@" --present "Leçon 1.lecture" </dev/null &
    window=$!
    wait_until "--present fills the screen" fills_screen
    sleep 1
    xdotool key Escape
    wait_until "and quits when the talk ends" lacks_windows
    wait $window || fail "FAILED: the talk ended with status $?"
}
