#!/usr/bin/env bash
# The installed programs work, and have their files around them.
# shellcheck source=tests/install/common.sh
source "$SOURCE/tests/install/common.sh"

install_component programs
cd "$prefix/share"
for file in applications/paretoscope.desktop icons/hicolor/scalable/apps/paretoscope.svg mime/packages/paretoscope.xml \
    metainfo/invalid.paretoscope.paretoscope.metainfo.xml man/man1/paretoscope{,-cli}.1.gz \
    bash-completion/completions/paretoscope{,-cli} zsh/site-functions/_paretoscope{,-cli} \
    fish/vendor_completions.d/paretoscope{,-cli}.fish doc/paretoscope/{README.md,LICENSE,copyright}; do
    [[ -s $file ]] || fail "share/$file is missing"
done
diff -r "$SOURCE/docs" doc/paretoscope/docs

example=paretoscope/examples/01-five-towns.pscope
[[ $(../bin/paretoscope-cli solve $example --format csv | grep -c '^point,') == 4 ]] || fail "the four routes were not found"
../bin/paretoscope $example --export "$scratch/chart.svg" --title 'Installed towns'
grep -q 'Installed towns' "$scratch/chart.svg" || fail "the chart has no title"

if [[ -d $BUILD/highs ]] && grep -q "^HIGHS_LIBRARY:.*=$BUILD/highs/" "$BUILD/CMakeCache.txt"; then
    [[ -s doc/paretoscope/LICENSE.HiGHS && -s ../lib/paretoscope/libhighs.so.1 ]] || fail "HiGHS or its licence is missing"
    answer=$(../bin/paretoscope-cli solve paretoscope/examples/16-warehouses.pscope --engine highs)
    [[ $answer == *'with highs'* ]] || fail "the installed program does not find its HiGHS"
fi

# Arguments are a program and perhaps a subcommand.
check_flags_are_described() {
    local flag flags page
    flags=$("../bin/$1" "${@:2}" --help | grep -E '^  -' | grep -oE -- '--[a-z-]+')
    page=$(gzip -cd "man/man1/$1.1.gz" | grep '^\\fB' | sed 's/\\-/-/g')
    for flag in $flags; do
        grep -qE -- "${flag}[,\\]" <<<"$page" || fail "the manual page lacks $* $flag"
        grep -qE -- "'$flag=?\[" "zsh/site-functions/_$1" || fail "zsh lacks $* $flag"
        grep -qF -- "-l ${flag#--} " "fish/vendor_completions.d/$1.fish" || fail "fish lacks $* $flag"
    done
}
check_flags_are_described paretoscope
subcommands=$(../bin/paretoscope-cli --help | sed -n '/^Subcommands:/,/^$/s/^  \([a-z-]\+\) .*/\1/p')
[[ $subcommands == *solve* ]] || fail "the help lists no subcommands"
for subcommand in $subcommands; do
    check_flags_are_described paretoscope-cli "$subcommand"
done
