#!/usr/bin/env bash
# Presses Tab in an interactive bash that has read the installed completions.
# shellcheck source=tests/install/common.sh
source "$SOURCE/tests/install/common.sh"

install_component programs
mkdir "$scratch/files"
cd "$scratch/files"
touch 'my links.csv'
# The two functions stand in for the programs, to show what the line has become.
cat >"$scratch/bashrc" <<END
source '$prefix/share/bash-completion/completions/paretoscope'
source '$prefix/share/bash-completion/completions/paretoscope-cli'
paretoscope() { echo "\$*"; }
paretoscope-cli() { echo "\$*"; }
END

check_completes() {
    local typed=$1 wanted=$2 arguments
    # In a session of its own, it leaves the user's terminal alone.
    arguments=$(printf '%s\t\n' "$typed" | HOME=$scratch INPUTRC=/dev/null TERM=dumb \
        setsid --wait bash --rcfile "$scratch/bashrc" -i 2>/dev/null)
    [[ ${arguments##*$'\n'} == "$wanted" ]] || fail "'$typed' and Tab gave '$arguments', not '$wanted'"
}
check_completes 'paretoscope-cli so' solve
check_completes 'paretoscope-cli --vers' --version
check_completes 'paretoscope-cli solve my' 'solve my links.csv'
check_completes 'paretoscope-cli solve --undirected my' 'solve --undirected my links.csv'
check_completes 'paretoscope-cli solve a.csv --obj' 'solve a.csv --objectives'
check_completes 'paretoscope-cli solve --format j' 'solve --format json'
check_completes 'paretoscope-cli solve --format=j' 'solve --format=json'
check_completes 'paretoscope-cli solve --method net' 'solve --method network-simplex'
check_completes 'paretoscope-cli verify --method net' 'verify --method network-simplex'
check_completes 'paretoscope-cli solve --missing s' 'solve --missing skip'
check_completes 'paretoscope-cli solve --from my' 'solve --from my'
check_completes 'paretoscope-cli solve --resu' 'solve --resu'
check_completes 'paretoscope-cli verify --resu' 'verify --result'
check_completes 'paretoscope-cli verify --result my' 'verify --result my links.csv'
check_completes 'paretoscope my' 'my links.csv'
check_completes 'paretoscope --view hand' '--view handout'
check_completes 'paretoscope --no-leg' --no-legend
check_completes 'paretoscope --weight-rule ch' '--weight-rule chordal'
