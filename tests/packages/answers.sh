# shellcheck shell=bash
# The trial of a package's command line. It follows common.sh, and must run in macOS's bash 3.2.

# expect WHAT COMMAND... fails unless the command succeeds.
expect() {
    "${@:2}" || fail "FAILED: $1"
    echo "ok: $1"
}

not() { ! "$@"; }

# try_command_line COMMAND... runs stablab-cli in that way, in the current folder, which it fills with files.
try_command_line() {
    local name lp optimum format
    cp "${root:?}"/tests/cases/*.stab .
    cp "$root/resources/lectures/1-threshold-rounding.lecture" "Leçon 1.lecture"
    while IFS=$'\t' read -r name _ _ lp optimum _; do
        "$@" solve "$name.stab" --exact --json </dev/null | tr -d ' \n' >result.json
        grep -qE "\"exact\":\"$lp\".*\"optimum\":\{\"cost\":$optimum,\"proven\":true" result.json ||
            fail "FAILED: $name has the LP value $lp and the optimum $optimum, not $(cat result.json)"
    done < <(tail -n +2 "$root/tests/cases/expected.tsv")
    echo "ok: each case has its LP value and optimum"

    "$@" generate segments --shapes 60 --seed 1 -o "für Cbc.stab"
    "$@" solve "für Cbc.stab" --exact --json >result.json
    expect "Cbc's helper proves an optimum" grep -q '"proven": true' result.json
    "$@" mark teaching-squares.stab 'teaching-s*.stab' >marks.csv
    expect "a wildcard finds two answers" [ "$(grep -c misses marks.csv)" = 2 ]
    for format in pdf:%PDF png:PNG 'svg:<svg' tex:tikzpicture; do
        "$@" export teaching-squares.stab -o "figure é.${format%:*}"
        expect "a figure is exported as ${format%:*}" grep -qa "${format#*:}" "figure é.${format%:*}"
    done
    cp "$root/tests/inputs/sideways.jpg" .
    "$@" export sideways.jpg -o photo.lecture
    expect "a JPEG file becomes a slide" grep -q '"png"' photo.lecture
    "$@" export "Leçon 1.lecture" -o slides.pdf
    expect "a lecture's slides are set in Inter" grep -qa 'FontName.*Inter' slides.pdf
}
