<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
    <name>Core</name>
    <message>
        <source>without the weighted cuts, Benders accepts points that no solution has: %1; the true frontier is the simplex’s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no master variables were chosen, so they are %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the master “%1” matches no variable; there are %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the measure for the best solution must begin with max: or min:, as in “max: 2 x - y”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>+ or -</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the measure “%1” is not a sum of terms such as 2 x - y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the measure names “%1”, which is neither a variable nor an objective</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not linear; choose a measure that adds up along the arcs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>some arcs that take part have no %1; fill those in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no efficient solution is best: %1 improves among them without end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not linear; choose objectives that add up along the arcs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 measures a single route, not a flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>in that sense %1 rewards a flow for using arcs, which a trickle would do</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a flow needs two different ends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the amount is %1; it must be from 0 up to the limit of 1e20</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 works both ways, so it cannot have a lower bound or a value that rewards flow; make it two one-way arcs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the capacity of %1 is negative; leave it empty for no limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>supplies add up to %1 but demands to %2; no flow exists until they are equal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must carry at least %2 but its capacity is %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no flow exists: a flow of %1 must leave %2, but no arc leads out; add one, or check the directions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no flow exists: a flow of %1 must leave %2, but the arcs that lead out carry at most %3; raise the capacity of %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>only the first %1 steps were recorded, which is the limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no flow is efficient: sending ever more along arcs without a capacity keeps improving it; give those arcs a capacity, or check the signs of their costs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no solution is efficient: every one can be improved without end; check each objective’s sense, or add the missing bound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there are more solutions to list than the limit of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>only branch-and-cut uses the cuts that were asked for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>both objectives depend on continuous variables, so this mixed program’s frontier has both points and lines; only its relaxation can be solved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no solution has whole numbers where it must, though some with fractions exist; loosen a constraint, or allow fractions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>these numbers are too large or too fine for GLPK to tell apart, so it is not used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the frontier runs on without end, so it has infinitely many integer points if it has any; give the variables bounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the search went deeper than the limit of %1 levels; give the integer variables bounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no flow in whole units exists: a supply is not whole, or an arc’s bounds have no whole number between them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>with all arcs open, ever more flow keeps improving it; give the arcs a capacity, or check the signs of their costs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has the probability 0; switch it off, or give it a small one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the charge of %1 is negative, so a trickle of flow would earn it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>beside a charge, two objectives depend on the amounts, so the frontier has both points and lines; send whole units only (--whole)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot write the file, so nothing on the disk was changed: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” and “%2” are two nodes; if they are one, spell them alike</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>reading was stopped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this row has %1 cells but there are %2 headings; put quotes round a cell that holds “%3”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the cell under “%1” is empty; name a node there, or remove the row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>two columns are headed “%1”; rename one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the %1 of %2 is %3, beyond the limit of %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>node %1 already has the supply %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the %1 of %2 is “%3”, which is not a number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>found no row of headings; a table of arcs needs the columns from and to, a table of nodes the column node</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no problem line, such as “p sp NODES ARCS”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the header declares %1 arcs but the file has %2; is it cut short?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected a problem line such as “p sp NODES ARCS” before “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” does not belong in this kind of DIMACS file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DIMACS problems of the kind “%1” are not supported, only sp and min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this file has %1 arcs but the one before has %2; cost files must list the same arcs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>more objectives than the limit of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this arc has %1 numbers after its ends but the first arc has %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>arc %1 is %2 in the file before; cost files must list the same arcs in the same order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the %1 of arc %2 differs from the file before</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paretoscope project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>GraphML network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>GML network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DIMACS network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TNTP road network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bensolve program</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MPS program</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>LP program</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Workbook of arcs and nodes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table of arcs, nodes or costs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this sheet holds no arcs, nodes or matrix, and was passed over</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>only the first graph of the file was read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is not GML: it needs a “graph [” with nodes and edges in it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this text has no closing quote</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the nesting is deeper than the limit of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected a name and its value, but found “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this ] closes nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this [ is never closed; is the file cut short?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this node has no id</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the node %1 is declared twice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the %1 of %2 is “%3”, which is not a number within the limit of %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the attribute “%1” has nearly another’s name, so it is called “%2”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this edge needs both a source and a target</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this edge names the node %1, which is not declared</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the graph has no edges</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is not GraphML: it needs a &lt;graphml&gt; element with a &lt;graph&gt; in it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the key %1 is declared twice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the key %1 is not declared</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>hyperedges are not supported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the JSON is broken or cut short near “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>brackets are nested deeper than the limit of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected “%1” but found “%2”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a number; write it like 12.5 or -3e4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the coefficient %1 reaches the limit of 1e20</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is more than the limit of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” should be a count: a whole number from 0 up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” should be a whole number from 1 to %2, as the header declares</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a program starts with an objective, such as “max profit: 5 x + 4 y”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is text after End; move it above, or remove End</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the section “%1” is not supported: no SOS, scenarios, or semi-continuous, piecewise or general constraints</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected +, − or a new line after “%1”; a linear term is a number times one variable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected +, − or the name of another objective after “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected a number after “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>two objectives are called %1; rename one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected &lt;=, &gt;= or = after “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a range is written like “2 &lt;= x + y &lt;= 5”; put anything else in two constraints</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>infinity can only stand alone, as a limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is still at least 0, as every variable is by default; add “%1 free” to let it be negative</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” could be a name or a comment; put a blank after # for a comment, or rename it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not linear; if it is meant as a name, write it without brackets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is declared as a whole number but used nowhere; is it misspelt?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is used only once; did you mean “%2”?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is read as a variable; if it is a unit, leave it out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” cannot be a name here; start with a letter, and avoid blanks, signs and keywords</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the name “%1” is taken</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>quadratic terms and powers are not supported; the program must be linear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>indicator constraints are not supported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” has no meaning in a linear program</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected the name of a variable after “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>multiplying or dividing by a variable is not linear; use a number here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this divides by zero</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected a number or a variable after “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected a closing bracket after “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>names that the LP language cannot spell were changed, such as %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>two matrices are called “%1”; put another name into the corner of one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>each row and column of a matrix needs a name of its own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not in the matrix before; both need the same rows and columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this row has %1 cells but there are %2 headings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” looks like a row of sums; remove it, or call it “demand” if it holds the demands</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a number within the limit; leave a cell empty where there is no arc</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the amount of %1 differs from the matrix before, which is the one to give supplies and demands</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the supplies exceed the demands, so the rest goes to a node “%1” at no cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file ends without its last line, “%1”; is it cut short?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the section %1 is not supported; the program must be linear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OBJNAME is passed over: every N row is an objective, until the question picks some</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this line does not keep to the fixed columns of MPS, which names with blanks need</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the row %1 is declared twice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the row %1 is not declared under ROWS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the marker %1 is not supported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has a second coefficient in the row %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the set “%1” is ignored; only the first, “%2”, counts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the row %1 has a second right-hand side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>semi-continuous variables are not supported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the column %1 does not appear under COLUMNS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has a negative upper bound and no lower one, so it may be any amount below</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>integer columns without a line under BOUNDS are 0 or 1; a PL line lifts that (columns: %1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nodes and arcs that are switched off are left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>names that a spreadsheet would run as a formula begin with an added ’</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the attribute “type” now says which arcs work both ways</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>zones are written as ordinary nodes, which routes may pass through</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DIMACS needs an attribute with a number on every arc</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DIMACS has no names: cost1, cost2 and so on are %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>these attributes are left out: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the nodes are numbered from 1, in their order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>each two-way arc is written as two arcs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>supplies are left out; a .min file holds them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>positions are left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the %1 here could be %2 or %3, and nothing in the file shows which decimal mark it uses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>names that MPS cannot hold, such as those with blanks or repeats, were changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rows without a limit are left out, since they would read as objectives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>VLP has no names: variables, rows and objectives are numbered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>VLP has no integer variables: this is the relaxation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>VLP has one sense for all objectives: the others have their signs turned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>VLP has no constants: a last variable, fixed at 1, stands for them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is not a Paretoscope project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this project was saved by a newer Paretoscope, in format version %1; this one reads up to version %2, so update it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected something like %2 here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” should be something like %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” does not belong here; the fields are %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is given twice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” should be one of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the number %1 is too large</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a point needs one value for each of its %1 objectives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“weights” should be a whole number from 0 to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not the id of any node</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not listed under attributes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a linear program or a project cannot be combined with other files; open it alone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>more nodes than the limit of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>more arcs than the limit of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is in %2 here but in %3 in an earlier file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>more attributes than the limit of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>more non-zeros than the limit of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the program has no objective</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there are no arcs; open a file of nodes together with its file of arcs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no arc touches these nodes: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is not a result of version 1, as solve --format json writes it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is missing, or of the wrong type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected a number here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no arc %1; is this the result of another network?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this result is for the objectives %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no variable %1; is this the result of another program?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a route without arcs has no alternatives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a ray needs a direction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this problem cannot be written in that format; choose a name that ends in %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the question was written as a linear program; the network itself cannot be read back from it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the question is left out; only a .pscope project keeps it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bookmarks and baselines are left out; only a .pscope project keeps them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the nodes are in %1; open the two files together</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a quotation mark opens here and is never closed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no column “%1”; the columns are %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from and to must be two different columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot read the file: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the text is longer than the limit of 2 GiB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the gzip data is damaged or cut short; fetch or pack the file again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is an old or a locked workbook, or an archive; save it as .xlsx or CSV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the text is not valid %1 from here on; save the file as UTF-8</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the text is not UTF-8 and was read as Windows-1252; if names look wrong, save it as UTF-8</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is not a text file: it holds a zero byte</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is a table of trips; open the _net file, and the _node file with it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” does not belong in a VLP file, whose lines start with c, a, o, i, j or e</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ordering cones (“%1”) are not supported, only the ordinary one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this archive is not an .xlsx workbook; unpack it, or save the sheets as .xlsx or CSV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the workbook is damaged or cut short; save it again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the formula in %1 has no value yet; open the workbook in a spreadsheet and save it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the XML is broken or cut short: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no solution exists: %1 must be at least %2 but at most %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no solution meets all the constraints; loosen one of them or a bound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no solution exists, because these cannot all hold: %1; loosen one of them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>GLPK failed on this problem; try the method “simplex”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rounding errors stopped the simplex; try the method “dichotomy”, or bring the coefficients closer in size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there are more efficient bases than the limit of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>visiting every efficient basis takes a tableau, and this one would pass the limit of %1 cells; ask for the vertices alone, with the method auto</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>several objectives depend on continuous variables, so this mixed program’s frontier is not made of points; only its relaxation can be solved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 improves without end; give the variables bounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the %1 of %2 is %3; the limit is 1e20</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 multiplies probabilities from 0 to 1, but %2 has %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>km needs the nodes’ latitude and longitude; add a table of nodes with the columns node, lat and lon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no value for %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>arcs left out for lack of a value: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the values of %1 span more than %2 digits and were rounded to multiples of 1e%3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is not enough memory for this</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>internal failure: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>several nodes are called “%1”; name one by its id: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no node “%1”; did you mean “%2”?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no node “%1”; the nodes are %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a name cannot be empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the resolution must be from 30 to 2400 dots an inch, and the font from 4 to 72 points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the figure would pass the limit of %1 pixels a side; lower its size or its resolution</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the figure is too small for its font; enlarge it, or choose a smaller font</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no objective “%1”; did you mean “%2”? The choices are %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no objective “%1”; the choices are %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the arcs have no column of numbers to use as an objective</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>choose the objectives among %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the program has no objective; add one, such as “min cost: 2 x + y”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is a linear program; ends, amounts, whole flows and directions belong to networks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>choose both ends: where to start and where to arrive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the network has no supplies, so choose two ends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>going round the cycle %1 improves %2 each time, so no route is best; change a value on it, or the objective’s sense</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no route leads from %1 to %2; check the arcs’ directions, or choose other ends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 belongs to flows; a route pays each arc once anyway, so use the plain column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, a route’s smallest value, can only be maximised</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a route without arcs has no bottleneck; choose two different ends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>listing all routes that tie takes more labels than the limit of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Label setting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Routes: all of them, also those that no weighting finds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Network simplex</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flows: from spanning tree to spanning tree, exactly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parametric simplex</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Programs, and flows as programs: from vertex to vertex</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dichotomy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Programs and flows: one weighted problem for each vertex and edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight space</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same for any number of objectives (dual Benson)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Benders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Programs with a master part: one sweep, with cuts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dichotomic Benders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same, by ordinary Benders for each weighting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ε-constraint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Integer problems: one objective at a time, under limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Branch and bound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Integer problems: one tree, bounded by relaxations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Branch and cut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same, with cuts at each node</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut and branch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same, from the root’s integer hull</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Branching on arcs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flows with charges: a tree of open and closed arcs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the method “%1” does not answer this kind of question; use auto or %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no method “%1”; use auto or %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the time limit was reached; the frontier is incomplete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stopped on request; the frontier is incomplete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rounding errors stopped the search; bring the coefficients closer in size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>memory ran out; the frontier is incomplete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>only the Benders methods use the master variables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the flow of point %1 uses arc %2 in a way that it may not</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the solution of point %1 breaks the limits of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the route of point %1 cannot take arc %2 where it does</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the route of point %1 does not arrive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>going round some cycle improves an objective each time, so no route is best</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the status does not fit the number of points, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no solution</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no solution, so the status should be infeasible</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the best solution by the further measure was not checked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the result is partial, so it was not checked for missing or better points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>that no solution is efficient was not checked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the frontier does not run on in the direction %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no solution is as good as the point %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>point %1 is given as %2, but its solution has %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>each solution is feasible and has its stated values (solutions: %1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>whether some solution reaches each point that is given without one could not be told (points: %1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>each ray, and each point that is given without a solution, can be reached</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the point %1 is as good as %2 in every objective</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no point dominates another</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>point %1, %2, is no vertex: a blend of the others is as good</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the frontier runs on in the direction %1, which is missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>something is missing: a solution has %1, which the result does not match</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nothing missing was found, but these numbers are too large or too fine for GLPK to prove that</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no point is missing: a search of the gaps finds no other route</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no point is missing: GLPK finds no solution in any gap (gaps: %1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nothing is missing, to seven digits: GLPK finds nothing better for the weights of any edge, face or end (solves: %1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the check was stopped before it could prove the rest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the text is still being read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the name must end in .png, .svg, .pdf or .tex</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the name must end in .pdf or .html</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the name must end in .csv, .json, .tex or .md</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a logarithmic axis needs values above zero</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>to paste here, copy nodes and arcs, or a table with the headings “from” and “to”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>what was copied is not a network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is neither yes nor no</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the block is wider than the table; add attributes first, or copy it with its headings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the block has more rows than the table; to add arcs it must include both their ends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the block has more rows than the table; to add nodes it must include their names</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this statement can only be changed in the text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the block is larger than the table; add variables or constraints first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this run has no steps to show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this run has %1 steps, and the limit for a handout is %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the name must end in .pdf, .tex or .md</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a linear program has no network to draw</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no chart to export: it needs two objectives and at least one efficient point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>scatter and parallel need three or more objectives, and 3d and weights just three</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>Five towns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The smallest case worth drawing: four routes that no other beats in both cost and time. Double-click an arc, change a number, and watch the frontier move.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>European backbone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Routes from Lisbon to Helsinki, cost against delay, on made-up figures. The hollow points are efficient, yet no weighting of the two would ever find them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Backbone reliability</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A route works only if all its links do, so their uptimes multiply. Switch off a link of the cheapest route to see what its loss would cost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Telecom flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Twelve Gbit/s cross ten nodes, more than any one path carries. At each corner of the frontier a link empties, or fills up and gets a dark edge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Supply chain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two plants serve three markets by road or rail, cost against CO2. The first tonnes of CO2 are cheap to save, and the last ones are dear.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Workshop plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With two products, the whole feasible region can be drawn. Drag along its blue edges, and see the same plan move along the frontier.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A day’s diet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cheapest day’s food against the least fat, on rounded figures. The shaded lines of the text are the needs that the selected diet only just meets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A degenerate corner</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Three constraints meet at (3, 3), where two would fix the corner. The simplex can pivot there without moving; loosen “cut” and nothing changes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An open-ended blend</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing caps this blend, so its region has no end, though its frontier does. Ask for max cost, and the frontier runs on as a ray.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Project portfolio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each project is done wholly or not at all, so the frontier is a set of separate points. Hollow ones are good choices that no weighting of profit and jobs would ever find.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Facility location</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each depot that opens costs a fixed sum and shortens the hauls. Open the Steps tab to see the search tree that proves these are all the efficient choices.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Network design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A pipe costs its building price once if it carries anything, and pumping for each unit. Pick a point to see which pipes are built.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Build, then run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Benders decomposition decides what to build in a master problem, and leaves the running of the plants to a subproblem. The Blocks tab shows that split, and Steps shows the cuts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A third wish</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Profit and waste leave many efficient plans, and the one with the most local work lies between the ends. The Best tab finds it, and shows that measure along the frontier.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Three goals at once</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With cost, time and risk the frontier is a surface. Turn it in 3D, see in the weight triangle which flow is best for which weights, or step through the efficient bases.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::ArcPane</name>
    <message>
        <source>Arcs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add arc</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add Attribute…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Name and Unit…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Remove Attribute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove Attribute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Attribute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Attribute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>such as € or ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The names “capacity” and “lower” limit a flow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Unit:</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::ArcTable</name>
    <message>
        <source>on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An arc that is switched off takes no part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>in use</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the selected solution sends along the arc</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>two-way</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>yes</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::BasesLesson</name>
    <message>
        <source>Graph of efficient bases</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an efficient basis; lines are pivots</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reduced costs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>arc</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>variable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>verdict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>upper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>zero</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>lower</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a blend of others beats it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>gains nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>efficient: a ray</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>efficient: to basis %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>efficient bases</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every efficient pivot leads to a basis that has been visited. Efficient bases are connected, so there are no others.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first basis is best for some positive weights, and so it is efficient. Its point is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Basis %1 is one pivot from basis %2. Its point is %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The test: are there positive weights under which no weighted reduced cost pays, and this one is zero?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 passes, with the weights %2, and nothing blocks it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 passes, with the weights %2, and moves to its other bound.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 passes, with the weights %2, and %3 would leave.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::BendersLesson</name>
    <message>
        <source>θ₁</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>θ₂</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> + …</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ≥ %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At λ = %1 the master could improve without end, since it knows too little of θ, the subproblem’s share of each objective.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For λ = %1 the master proposes values of its own variables, and expects to reach %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The subproblem then has no solution. A dual ray gives a feasibility cut that rules this out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With those fixed, the subproblem is swept. Vertices of its own frontier: %L1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The subproblem’s duals limit θ.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The subproblem cannot get that far. Its duals give a weighted cut, which limits both shares together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The subproblem cannot get that far. Its duals give an optimality cut.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The point is cut off, and the master resumes from the last confirmed one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The master is solved again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each share could be reached alone, but not both at once. Only a weighted cut could say so, and those are switched off: this false point is accepted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The subproblem can follow, so this is a true ray.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It reaches the master’s point, so no cut is broken, and the point is confirmed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The subproblem meets the weighted sum that the master expects, so this weighting is solved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the master’s frontier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the master’s, at step %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the subproblem’s frontier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>what it really reaches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>explored: confirmed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>explored: false</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>explored: cut off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The master has no point left that the subproblem cannot reach, so its frontier is the true one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>claimed without weighted cuts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the sweep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Benders for one weighting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Does the subproblem reach the master’s point? If not, what is the cut?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cut</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::BestPanel</name>
    <message>
        <source>Select it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sense of the measure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>most</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>least</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Further measure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of all efficient solutions, the one with the</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an attribute, or a sum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>such as 2 x - y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>best value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 can be %2, at %3. It is marked on the chart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The objectives leave many solutions to choose from. Type or pick a further measure to choose by.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is known once the frontier is complete.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::BlockPane</name>
    <message>
        <source>master</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>subproblem</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Master variables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Names with commas between them; * stands for any text. Leave it empty for the suggestion.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Variables of the master</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solve by Benders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick at least one variable for the master.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>suggested: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>clear this to see</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Variables in the master: %L1 of %L2. Independent blocks once they are fixed: %L3.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::ChartView</name>
    <message>
        <source>Frontier chart</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::ChoosePanel</name>
    <message>
        <source>No weighting of the objectives makes the selected point best, though it is efficient.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %2 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The selected point is best for weights around %1, each objective counted against its range.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>, </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The selected point is best for a weight λ of %1 on %2, that is, at a price of %3 %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Knee</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The point that bulges furthest towards the ideal, each objective counted against its range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nearest a target…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Then click on the chart where you would like to be</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show ideal and nadir</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ideal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nadir</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 at least</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 at most</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to its best</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nothing to choose from until there is a frontier.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click the target in the scatter view.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click the target on the chart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a limit, or drag the handle of a parallel axis.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a limit, or drag along an axis of the chart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The best in %1 within the limits: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing found is within the limits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frontier is incomplete, so there may be better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Further out, along a ray, there may be better.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::Choosing</name>
    <message>
        <source>uses any of those picked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>uses %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::CoefficientPane</name>
    <message>
        <source>Coefficients</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add variable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add constraint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table returns once the text can be read. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table is for programs of up to %1 variables and %2 constraints. Edit this one as text.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::CoefficientTable</name>
    <message>
        <source>Double-click to rename the variable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at least</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at most</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Cell</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Cells</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Variable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Constraint</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::ComparePanel</name>
    <message>
        <source>Comparison</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>—</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bookmarks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bookmark the selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove Bookmark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename Bookmark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choice %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Bookmark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only what differs is listed. In brackets is the change from the first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bookmark a solution to keep it under a name. One ticked bookmark is compared with the selection, and several with each other.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::ConstraintTable</name>
    <message>
        <source>constraint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sum of its terms in the selected solution (its activity)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>to spare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The distance to its nearer limit (its slack). A binding constraint has none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>binding</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::CycleLesson</name>
    <message>
        <source>A large network starts with all supply on dear artificial arcs, and some is still there. The entering arc is the best of a block of candidates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>artificial %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cycle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cycle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>way</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::Document</name>
    <message>
        <source>Change Question</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::DocumentTable</name>
    <message>
        <source> ▴</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> ▾</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::ExactLesson</name>
    <message>
        <source>not feasible</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What enters, and why? What leaves? Where does that lead? Or is this the end?</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::ExampleGallery</name>
    <message>
        <source>Examples</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::ExportActions</name>
    <message>
        <source>Cannot Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Export Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 file (*.%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copied the %1 as an image</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>JSON</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>LaTeX</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Markdown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With the &amp;solutions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only points within the &amp;limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copied the table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Web page (*.html)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>report</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::FigureDialog</name>
    <message>
        <source>Export a Figure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNG image</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>LaTeX (pgfplots, TikZ)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy as an Image</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the objective</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Journal column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Slide</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pixels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>inches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>×</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Dots an inch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>F&amp;ont (pt)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Font size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Label &amp;across</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Label &amp;up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Legend</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Number the points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Logarithmic ac&amp;ross</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Logarithmic u&amp;p</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print-safe &amp;grey</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 × %2 cm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2 × %3 pixels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, in the document’s own font</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::FileActions</name>
    <message>
        <source>Networks and programs (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a Program, or All Files of a Network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot Open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decimal point (1,234.5)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decimal comma (1.234,5)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exported, with Changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>LaTeX source (*.tex)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Markdown (*.md)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>worksheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::FrontierPanel</name>
    <message>
        <source>Frontier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The non-dominated points: none can be improved in one objective without losing in the other</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo the zoom. The mouse wheel zooms, and dragging pans.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight between the objectives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Picks the point that is best for this weighting (λ), each objective counted against its range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frontier will appear here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw nodes and join them with arcs. Every route that no other beats in both objectives becomes a point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave out arcs that lack a value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Allow fractions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This cannot be solved as it stands</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 matters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not solved yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Points appear here as they are found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Solve to see the frontier.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped before the first point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One objective has one best value. Add a second to the model, in a line such as “min other: x + y”, to see what one costs in terms of the other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One objective has one best value. Choose a second to see what one costs in terms of the other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>frontier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Between %1 and %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A blend: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::FrontierWording</name>
    <message>
        <source>Line %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>max %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>min %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 at least %2 %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 at most %2 %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, higher is better</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, lower is better</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 corner point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 corner points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 efficient point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 efficient points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 efficient route</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 efficient routes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Complete: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Incomplete: %1 found so far, %L2 of them proven</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Incomplete: %1 so far</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no solution</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no best solution</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>labels kept: %L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pivots: %L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nodes: %L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pareto branchings: %L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>multi-point cuts: %L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>optimality cuts: %L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>feasibility cuts: %L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>single-objective solves: %L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>; </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %2 %3</source>
        <comment>name, number, unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>, </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 per %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To the next corner: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To the next point: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To the next route: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is %1 %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::Gesture</name>
    <message>
        <source>Move</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Arc</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::Handout</name>
    <message>
        <source>Arcs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>arc</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Supplies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>node</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>supply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The objective is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The objectives are %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> and </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send %1 from %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go from %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::History</name>
    <message>
        <source>Typing</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::ImportDialog</name>
    <message>
        <source>The first row holds &amp;headings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is a &amp;matrix: the costs from each row to each column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What Do the Columns Hold?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meaning of column %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an attribute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from node</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>to node</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>capacity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>lower bound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no columns headed from and to. Say which columns hold the two ends of each arc.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::ItemFields</name>
    <message>
        <source>Set Values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>supply (− needs)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set Supply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::ItemPane</name>
    <message>
        <source>Only those in use</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::ItemTable</name>
    <message>
        <source>Change Cell</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Cells</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Row</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::LabelLesson</name>
    <message>
        <source>…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it could end with %1 at best, and the route %2 is no worse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the way onwards narrows it to %1 at best, which %2 matches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, kept at the same node, is no worse in anything</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The waiting label %1 is dropped: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 more are dropped likewise.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A label is a route from the start to some node, with its values so far. The first is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The label %1 is kept: of all that wait, it can end with the best %2, and nothing kept dominates it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is at the target, so %1 is an efficient route.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is at the target, so its route is efficient.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With the best way onwards for each objective on its own, it could end with %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New labels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>onwards to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>fate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dominated by %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>waits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The new label %1 is dominated at once: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Labels at each node</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>node</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>kept</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>waiting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dominated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 +%2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the last label kept, + others</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>label setting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at best</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No label is waiting, so every other route is dominated by one of those found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which label is kept next? Which labels does it make, and which of them are dominated?</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::LargeLesson</name>
    <message>
        <source>and %L1 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No reduced cost promises a better %1, so %2 is the last corner.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing blocks the next move that improves %1, so the frontier runs on from %2 as a ray.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not feasible</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 enters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 enters: each unit it moves %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> and </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It pays once the weight on %1 falls to λ = %2, and nothing pays sooner.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It reaches its own other bound after %1: a bound flip, which keeps the basis.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 leaves at its upper bound, after a step of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 leaves at its lower bound, after a step of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This pivot is degenerate: the basis changes, but the point stays at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That leads to %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::Lesson</name>
    <message>
        <source>, </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>leaves %1 as it is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>lowers %1 by %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>raises %1 by %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>finding a feasible basis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>optimising %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the sweep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only this many steps were recorded, which is the limit. The method went on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::MainWindow</name>
    <message>
        <source>Paretoscope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1[*] — Paretoscope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paretoscope did not close properly, and kept a copy of this unsaved work:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, as of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore Unsaved Work</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solutions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What If</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Methods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Messages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Messages (%1)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::ManyPage</name>
    <message>
        <source>View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>across</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>colour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scatter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parallel axes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>3D</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight triangle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Picks the point that is best for these weights, each objective counted against its range</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::ManyPicture</name>
    <message>
        <source>ideal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nadir</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>target</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>lighter: more %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Directions in which it runs on without end: %L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dark: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ringed: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dotted: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>◇ %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dashed: best %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>★ best %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> · </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The weights for which each point is best are shown for a complete frontier of up to 30,000 points.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>only %1 matters</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::ManyView</name>
    <message>
        <source>Frontier in several objectives</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::Menus</name>
    <message>
        <source>&amp;Chart…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Network…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Table…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Problem in Another Format…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy the Chart as an &amp;Image</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Shift+C</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy the Table for a &amp;Spreadsheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New &amp;Network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New &amp;Program</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Shift+N</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New &amp;Window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S&amp;tart Page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Close Window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+W</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open E&amp;xample</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Shift+Z</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Find a Node</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show as Linear &amp;Program</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 as a program</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+=</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Fit All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit &amp;Solutions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+9</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Next Point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alt+Down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Previous Point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alt+Up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ne&amp;xt Solution of This Point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alt+Right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frontier of the Re&amp;laxation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>P&amp;resentation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>F11</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>F5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S&amp;top</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Esc</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solve After Each &amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Check This Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Book&amp;mark the Selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+M</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Keep as a Baseline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+B</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All Arcs Work &amp;Both Ways</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Leave Out Arcs That Lack a Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Allow &amp;Fractions for Integer Variables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About Paretoscope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About Paretoscope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paretoscope %1 shows what one goal costs in terms of another.

It is free software under the GNU General Public License, version 3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Live</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solve again after each edit, as long as that takes under %1 seconds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop, and keep the points found so far (Esc)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find the frontier (F5)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::MessageList</name>
    <message>
        <source>Messages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no current result.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 took %2 s.%3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 took %2 s; %3.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::MethodSettings</name>
    <message>
        <source>⚙</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings of the question and the method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send &amp;whole units only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Integer flows: finds the points between the corners too</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Allow &amp;fractions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solves the linear relaxation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List &amp;all solutions of each point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every efficient solution; of a continuous problem, every efficient extreme one. A method that cannot list them gives way to one that can.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the w&amp;eighted cuts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without them Benders accepts points that no solution has. For showing just that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next &amp;node</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>depth first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>breadth first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at random</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Pareto branching</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One child for each local nadir point that is still in play</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Multi-point &amp;cover cuts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Branch and cut takes these if neither kind is ticked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;GLPK’s cuts and heuristics</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For some weights at each node, GLPK solves its own root node</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Below the root, bound a node by only this many weighted sums</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>W&amp;eights at a node</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;hosen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>by dichotomy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>evenly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>by the parent’s chords</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::MethodsPanel</name>
    <message>
        <source>Methods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>seconds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>agreement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>work</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time limit for each method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>each at most</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run those ticked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>waiting…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>did not finish</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>agrees</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DIFFERS from the reference</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::NamedList</name>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click or press F2 to rename</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::NetworkActions</name>
    <message>
        <source>&amp;Network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Arrange</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Snap to &amp;Grid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+G</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start &amp;from Here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go &amp;to Here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set &amp;Supply or Demand…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit in Place	Enter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Reverse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make Two-Way</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make One-Way</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two-&amp;Way</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch On</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch Off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switched &amp;Off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete	Del</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A&amp;lign</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In a &amp;Row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In a &amp;Column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spread Evenly &amp;Across</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spread Evenly &amp;Down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Align</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Force-Directed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In &amp;Layers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In a &amp;Circle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Fit All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit &amp;Solutions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::NetworkCanvas</name>
    <message>
        <source>Add Node</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tab goes to the next field, Enter accepts, Esc cancels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type the arc’s values: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>, </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click to add a node</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag to add an arc</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type to rename it. Drag from its rim to add an arc.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click adds a node. Drag from a node’s rim to add an arc.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click anywhere to add a node,
or paste a table of arcs from a spreadsheet.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::NetworkPainter</name>
    <message>
        <source>the same in all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> | </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (off)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (+%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> · </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 [%2]</source>
        <comment>an arc&apos;s costs, and its capacity</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1/%1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>selected route</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>open, with its flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>selected flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>full</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>in some efficient flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>on some efficient route</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the flow gets this far</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>can be reached</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>too narrow for the flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 [capacity]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>closed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>undecided</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the label’s route</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>tree</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at lower</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at upper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cycle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>new</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>enters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dominated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>leaves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>! out of bounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>by the nodes: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 !</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::NetworkPanel</name>
    <message>
        <source>Drawing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arcs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add node</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find a node</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the whole network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit solutions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom to the arcs that efficient solutions use</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::NetworkView</name>
    <message>
        <source>Network drawing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1
supplies %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1
needs %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>selected flow: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 %3</source>
        <comment>name, number, unit</comment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::NodePicker</name>
    <message>
        <source>node</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::NodeTable</name>
    <message>
        <source>on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A node that is switched off takes no part, and nor do its arcs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>supply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the node sends; negative for what it needs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>longitude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>x</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>latitude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>id</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the file calls the node, if that differs from its name</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::Opening</name>
    <message>
        <source>New network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New program</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change anything: the frontier follows.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::PivotWords</name>
    <message>
        <source>the slack of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, the made-up arc that carries back the amount sent,</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The slack of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>each unit sent round its cycle %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>each unit taken off it, round its cycle, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>each unit %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>each unit less of it %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 at %2, below its bound %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 at %2, above its bound %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>and more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>; </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the weighted sum at λ = %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing else would help.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dantzig’s rule was going round in circles at this corner, so Bland’s takes over until the point moves: of the %1 that would help, the first enters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the %1 that would help, Bland’s rule takes the first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dantzig’s rule takes the largest gain per unit. There is a tie with %1; any would do, and the first is taken.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the %1 that would help, Dantzig’s rule takes the largest gain per unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This basis is not feasible: it has %1. In all, that is a shortfall of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 enters: each unit it moves lowers the shortfall by %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 enters: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That improves %1 by %2 a unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The basis is optimal for %1 already. Among those optima the best %2 comes first, or the sweep would begin at a point that is no corner of the frontier.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It pays once the weight on %1 falls to λ = %2 / (%3 + %4) = %5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing else improves %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is a tie with %1 at that λ: they lead the same way on the chart, so any would do, and the first is taken.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is the largest such λ; next would be %1, at %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>So %1 has no best value. But the ray costs %2, and stops paying at λ = %3. The frontier begins with a ray, and the method goes on at that λ.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frontier runs on from %1 without end, in the direction %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every solution can be improved without end, so none is efficient.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No arc of the cycle ever fills or empties: this is a ray.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No variable ever reaches a bound as it moves: this is a ray.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It reaches its own other bound, %1, after a step of %2, and nothing stops it sooner. This is a bound flip: the basis stays the same.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 leaves the tree: it is the first of the cycle to reach a bound, %2, once %3 has been pushed round.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 leaves: it reaches %2 first, after a step of %3 / %4 = %5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ratio test has a tie with %1, which could leave as well. The other stays in the basis while on its bound, so the next basis is degenerate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This pivot is degenerate: the basis changes, but the point stays at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That leaves a shortfall of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That takes %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That leads to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That leads to %1: a gain of %2 in %3, at a price of %4 in %5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This basis still has %1, and no variable can move in a way that lowers the shortfall of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>So every solution of the equations misses some bound. That proves that none is feasible.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last step found a ray.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It improves on every solution.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No reduced cost promises a better %1. That proves that %2 is optimal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No reduced cost promises a better %1, and the basis is optimal at λ = %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That proves that %1 stays best all the way down to λ = 0, so no corner is left.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::Plot</name>
    <message>
        <source>incomplete: only those found so far</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>some weighting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no weighting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>may yet be beaten</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>out of date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>incomplete: proven so far</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>points may hide here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>best for some weighting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>efficient, but no weighting finds it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>plans with fractions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>feasible plans</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (incomplete)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>claimed without weighted cuts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>false: no solution has this</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>false</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>with fractions allowed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>best %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ideal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nadir</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>target</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::PolytopePainter</name>
    <message>
        <source>(%1, %2, %3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no end</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::Practice</name>
    <message>
        <source>Not %1: it leaves the shortfall at %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not %1: each unit it moves raises the shortfall by %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not %1: %2. This stage has to improve %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not yet %1: it pays only from λ = %2, and %3 already from λ = %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The basis would no longer be optimal for the present λ.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It skips the vertex %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not %1: it changes neither objective, and only gives another solution for the same point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not %1: %2. That goes back the way the sweep came.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not %1: %2. Nothing gets better, so the new point would be dominated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Right: nothing enters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Not yet: %n of the reduced costs would still help.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is in the basis already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is fixed, and cannot move.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Right: each unit that %1 moves lowers the shortfall by %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Right, %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its λ = %1 ties for the largest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its λ = %1 is the largest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rule in use would take %1, but any that helps will do at this stage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Something does block: after a step of %1, a variable is on its bound.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>True, nothing blocks it, but this ray leads the wrong way. Undo, and let another enter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Right.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is the right one to leave.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not %1: it has room for %2, but %3 for only %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not %1: its ratio is %2, but that of %3 is only %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 would go negative, to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It would put %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot leave: it is not a tree arc of the cycle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot leave: its entry in this column is 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not %1: it rises by %2 a unit, with no bound ahead. To make it leave, %3 would have to move the wrong way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not %1: it falls by %2 a unit, with no bound ahead. To make it leave, %3 would have to move the wrong way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first to reach a bound leaves: the one with the least room for its rate. Those figures are now filled in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing blocks it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The one to leave is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing enters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The one to enter is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing improves %1 any more. Look for one that leaves it as it is, and improves %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Among those that improve %1, look for the largest λ = gain / (price + gain). Those figures are now filled in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look for a reduced cost that improves %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the shortfall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That lands at %1, which is not feasible: it has %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That lands at %1, which is dominated: %2 is efficient, and better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That lands at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“Undo Choice” goes back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is the end of the method.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Now click the arc that leaves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Now click the row that leaves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click the arc that enters, in the list or on the drawing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click the column that enters.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::ProbeLesson</name>
    <message>
        <source>weight space</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>search zones</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No corner of any region gives a better point, so no weights do.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No zone is left in which a point could hide.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This problem</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>objective</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at worst</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No known point dominates anything within these limits. The best %1 is sought there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Equal weights give a first solution.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The weights %1 are a corner of the regions in which the known points are best.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is better there than any of them, and gets a region of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is new. Each zone that holds it is split, one part for each objective.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Their sum improves without end in the direction %1, which rules out all such weights.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is better there, so this corner stands.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is none, so this zone is empty.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::ProfileChart</name>
    <message>
        <source>Values along the frontier</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::ProgramEditor</name>
    <message>
        <source>Text of the program</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loading the text…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is only the beginning. The text is too large to edit here: the limit is %1 MB, and %L2 characters a line.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::ProgramPanel</name>
    <message>
        <source>Variables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only non-zero</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only binding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The split for Benders decomposition</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::QuestionBar</name>
    <message>
        <source>Kind of question</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First objective</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Second objective</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Further objectives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trade three or more objectives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Amount to send</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>any</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The amount to send. Leave it empty to trade the amount itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From node</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To node</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type any part of a name, or right-click a node in the drawing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>of</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>trading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>against</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Routes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Single paths between two nodes (bi-objective shortest paths)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An amount between two nodes, split as needed within the capacities</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flow of the supplies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the nodes’ supplies to their demands (minimum-cost flow)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Integer program</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Linear program</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plans that meet all constraints</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>+</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>and %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::Recovery</name>
    <message>
        <source>Recovered work</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No recovery copy could be kept, so save soon. %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::RegionPainter</name>
    <message>
        <source>no plan meets them all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the region has no end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>weighted sum at λ = %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(%1, %2)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::RegionView</name>
    <message>
        <source>Feasible region</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag to turn it</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::Report</name>
    <message>
        <source>Plans</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Routes from %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flows of the supplies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flows of %1 from %2 to %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flows from %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, trading %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> against </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All arcs work both ways.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flows are in whole units.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Integer variables may take fractions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. The method was %2, and it took %3 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The best efficient solution has %1 = %2, at %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Efficient points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where they differ</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::ResultCheck</name>
    <message>
        <source>Check This Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking the result without the method that made it…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The result is wrong:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Proved:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not proved:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>• %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::ResultTable</name>
    <message>
        <source>Efficient points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>solution</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>incomplete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::RevisedLesson</name>
    <message>
        <source>A large program is made feasible by the dual simplex. It first picks a variable that is out of bounds to leave, and then from that one’s row the variable that mends it at the least cost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>—</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>column</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::RunStatus</name>
    <message>
        <source>Progress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solving… points so far: %L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not solved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Out of date: this problem is too slow to follow each edit, so press Solve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Out of date: press Solve</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::Saving</name>
    <message>
        <source>%1 has been changed by another window or program since this one read it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the Project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paretoscope project (*.pscope)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 already exists.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;Elsewhere…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Replace It</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1

Your work is still here, and any earlier file is unchanged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsaved Work</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::SolutionPager</name>
    <message>
        <source>These solutions have the same values in every objective</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous solution of this point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next solution of this point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::SolutionsTable</name>
    <message>
        <source>The trade-off rate of the step from the row above</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>#</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 saved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 gained</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>route</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This point may yet be beaten</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(%L1 of %L2) %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solutions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The efficient solutions are listed here once there are some.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::StartPage</name>
    <message>
        <source>Paretoscope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See what one goal costs in terms of another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw a network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a program</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Examples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None yet. Drop files here.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::StepActions</name>
    <message>
        <source>S&amp;teps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>F&amp;irst Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shift+F7</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>F7</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>F6</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Forward</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>F8</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Next Vertex</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>F9</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous &amp;Vertex</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shift+F9</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Last Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shift+F8</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let &amp;Me Pivot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the pivots yourself (Ctrl+L). For programs and flows of teaching size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alt+0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Hint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+H</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take It &amp;Anyway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alt+Return</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo Choice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alt+Left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing Blocks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing Enters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New &amp;Exercise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Program in &amp;Two Variables…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Program in T&amp;hree Variables…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Network…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New Exercise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its number, which gives everyone the same problem:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exercise %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Option&amp;s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Dictionary Form</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>D&amp;ecimals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Da&amp;ntzig’s Rule: the Largest Gain Enters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Bland’s Rule: the First Enters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hand&amp;out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All Steps &amp;with Answers…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All Steps with&amp;out Answers…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy This Table for a Spreadsheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy This Table as &amp;LaTeX</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy This Table as &amp;Markdown</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::StepsPanel</name>
    <message>
        <source>Explanation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>|◀</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>◀</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>▶</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>▶|</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps a second while playing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1/s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solving… The steps appear when the run ends or is stopped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no steps until the problem can be solved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dichotomy solves whole weighted problems, and has no pivots to show. Choose the method Automatic.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No step was needed to see this. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Solve to run the method and record its steps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your turn · %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step %1 of %2 · %3</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::TablePane</name>
    <message>
        <source>Filter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter for %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::TableauWriter</name>
    <message>
        <source>Dictionary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tableau</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stands at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(shortfall)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>λ</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>own bound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (free)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (fixed)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (upper)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>—</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 =</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::ToolStrip</name>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pick</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>click or drag round items, and drag nodes to move them. Shift picks more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Node</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>each click adds one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arc</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>each drag adds one, and any node it lacks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>drag to move the view. The middle button does that with any tool.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Snap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nodes land on a grid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>lay the whole network out anew</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::TreeLesson</name>
    <message>
        <source>Search tree</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>split</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>split by objectives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dominated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>infeasible</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>solved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 closed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 = %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ≤ %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ≥ %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ≤ %2 ≤ %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> and </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No solution meets this, so the frontier ends here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pruned: not even fractions meet all this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pruned: no local nadir point lies on or beyond its lower bound set, so all it could hold is dominated by the points found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every integer variable is fixed, so this is a single solution, and the branch ends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The best %1 within that limit gives the point %2. The next limit lies one step beyond it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each child minimises one objective under a limit on the other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 local nadir points lie beyond its lower bound set. Pareto branching makes a child for each, limited to what would beat that point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It may still hold a new point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It branches on the arc %1: open in one child, closed in the other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No variable is fractional, so it branches on %1, which is not fixed yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It branches on %1, above and below the %2 that the relaxation suggests.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>node</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>fixes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>upper bound set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>local nadir points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New points found here: %L1. The upper bound set now has %L2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the search tree</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No node is open, so the upper bound set is the frontier.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bound sets are named as for minimising: “lower” means better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The root stands for the whole problem. Its lower bound set is the frontier with fractions allowed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Node %1 adds %2 to node %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only solutions with %1 could be new here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cover cuts added: %L1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weights for which GLPK tightened the bound: %L1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>before cuts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>point found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>lower bound set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the node’s limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Is this node pruned, and if not, how does it branch?</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::TreeSheets</name>
    <message>
        <source>Reduced costs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>arc</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>shortfall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>λ</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>lower</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>upper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cycle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cycle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>way</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>carries</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>—</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tree</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>tree arc</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Potentials</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>node</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>potentials</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::UsagePanel</name>
    <message>
        <source>arc</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>variable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>solutions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unless all solutions are listed, there is one for each point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>every</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>some</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only in the selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is known once there is a frontier.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In every efficient solution: %L1. In some: %L2. In none: %L3. Pick a row to mark the points that use it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In every solution listed: %L1. In some: %L2. In none: %L3. Pick a row to mark the points that use it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>value</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::VariableTable</name>
    <message>
        <source>= %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>≤ %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>≥ %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>variable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>limits</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::WeightStrip</name>
    <message>
        <source>Which point is best for which weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The point that is best for λ × the first objective + (1 − λ) × the second. Where some range would be too narrow to see, all are drawn equally wide.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>λ = 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>still to come</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(%1, %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>#%1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>λ = %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not to scale</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>paretoscope::WhatIfPanel</name>
    <message>
        <source>“%1” has other objectives, so it cannot be compared.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Against “%1”, no efficient solution is left.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the best %1 goes from %2 to %3 (%4)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>each objective’s best is unchanged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no corner now matches %L1 of its %L2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 of its %L2 points can no longer be reached</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none of its corners matches %L1 of the present %L2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 of the present %L2 points were out of its reach</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Against “%1”, %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is worse than “%1”: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is better than “%1”: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The points are the same as in “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>; </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 That goes by the points found: one of the two is incomplete.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Baselines</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep as a baseline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Differences from the baselines</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the frontier as a baseline, then edit the problem or switch off a link. The chart shows both, and the difference is summed up here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove Baseline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Baseline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Baseline %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep Baseline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is compared once there is a result.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
