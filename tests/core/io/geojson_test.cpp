#include "core/io/formats.h"
#include "core/model/streets.h"
#include "core/solve.h"
#include "tests/support/problems.h"

#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

/// Each is its properties, a bar, and its coordinates, with ' for ". They stand from line 2 on.
std::string featuresOf(const QStringList& features) {
    QStringList objects;
    for (const QString& feature : features) {
        const QString coordinates = feature.section('|', 1);
        objects << QString("{'type': 'Feature', 'properties': {%1}, 'geometry': {'type': '%2', 'coordinates': %3}}")
                       .arg(feature.section('|', 0, 0),
                            coordinates.startsWith("[[[")  ? "MultiLineString"
                            : coordinates.startsWith("[[") ? "LineString"
                                                           : "Point",
                            coordinates);
    }
    return QString("{'type': 'FeatureCollection', 'features': [\n" + objects.join(",\n") + "]}")
        .replace('\'', '"')
        .toStdString();
}

QString arcsOf(const Problem& problem) {
    QStringList names;
    for (const auto& network = std::get<Network>(problem); const Arc& arc : network.arcs)
        names << QString::fromStdString(network.arcName(static_cast<int>(&arc - network.arcs.data())));
    return names.join(", ");
}

QString warningsOf(const std::string& text) {
    QStringList lines;
    for (const Message& note : readContents({{"a.geojson", text}}).notes)
        if (isWarning(note.code))
            lines << QString::fromStdString(english(note));
    return lines.join('\n');
}

} // namespace

class GeoJsonTest : public QObject {
    Q_OBJECT

private slots:
    void linesJoinAtTheirEndsAndRunBothWaysUnlessTheySayOtherwise() {
        const std::string text =
            featuresOf({"'toll': 4|[[0, 0], [0.5, 0.5], [1, 0]]", "'oneway': true|[[1.00000001, 0], [2, 0]]",
                        "'oneway': '-1'|[[2, 0], [3, 0]]", "'two_way': 0|[['3', '0'], [4, 0]]",
                        "'ONEWAY': 'no'|[[4, 0], [5, 0]]", "'direction': 'north'|[[5, 0], [6, 0]]"});
        QCOMPARE(arcsOf(problemIn("a.geojson", text)), "1 ↔ 2, 2 → 3, 4 → 3, 4 → 5, 5 ↔ 6, 6 ↔ 7");
        QCOMPARE(arcsOf(readContents({{"a.json", text}}, {.map = {{}, true}}).problem),
                 "1 → 2, 2 → 3, 4 → 3, 4 → 5, 5 ↔ 6, 6 → 7");
        QCOMPARE(warningsOf(text), "");
        const Result result = solve(problemIn("a.geojson", text), routes("@0,1", "@0,0", {"km"}), {});
        VERIFY_NONE(difference(pointsOf(result), {{2 * greatCircleKm({0, 0}, {0.5, 0.5})}}, 1e-7), "along its bend");
    }

    void linesFromOpenStreetMapKeepTheirDirections() {
        const std::string text = featuresOf(
            {R"('osm_id': 1, 'highway': 'primary', 'other_tags': '\'lanes\'=>\'2\',\'oneway\'=>\'-1\''|[[0, 0], [1, 0]])",
             "'highway': 'motorway'|[[1, 0], [2, 0]]", "'junction': 'roundabout'|[[2, 0], [3, 0]]",
             "'highway': 'motorway', 'oneway': 'no'|[[3, 0], [4, 0]]"});
        QCOMPARE(arcsOf(problemIn("a.geojson", text)), "2 → 1, 2 → 3, 3 → 4, 4 ↔ 5");
        VERIFY_CONTAINS(warningsOf(text), "but not who may use each way");
    }

    void allMeridiansMeetAtThePole() {
        QCOMPARE(arcsOf(problemIn("a.geojson", featuresOf({"|[[0, 80], [0, 90]]", "|[[120, 90], [120, 80]]"}))),
                 "1 ↔ 2, 2 ↔ 3");
    }

    void pointsNameNodesAndGiveThemSupplies() {
        const Problem pipes = problemIn("p.geojson", readFile(SEEDS "/geojson/pipes.geojson").toStdString());
        QCOMPARE(arcsOf(pipes), "Works → 1, Town ↔ 1");
        QCOMPARE(describe(pointsOf(solve(pipes, {.objectives = {"cost"}}, {}))), describe({{17.5}}));
        QVERIFY(kmAlong(courseOf(std::get<Network>(pipes), 0)) < 40);

        const TextFile points{"p.geojson", featuresOf({"'name': 'Mill'|[0, 0]", "'id': 'F', 'name': 'Farm'|[1, 0]"})};
        const TextFile lines{"l.geojson", featuresOf({"|[[0, 0], [1, 0]]"})};
        QCOMPARE(arcsOf(readContents({points, lines}).problem), "Mill ↔ Farm");
        QCOMPARE(arcsOf(readContents({lines, points}).problem), "Mill ↔ Farm");
        const Network withTable =
            std::get<Network>(readContents({{"a.csv", "from,to,cost\nF,Mill,2\n"}, points}).problem);
        QCOMPARE(courseOf(withTable, 0), Polyline({{1, 0}, {0, 0}}));
    }

    void whateverMayBeMeantOtherwiseGetsAWarning() {
        VERIFY_CONTAINS(warningsOf(featuresOf({"|[[0, 0], [1, 0], [2, 0]]", "|[[1, 1], [1, 0]]"})),
                        "a.geojson:2: places where a line ends on the middle");
        VERIFY_CONTAINS(warningsOf(featuresOf({"|[[0, 0], [1, 0]]", "|[[1.00001, 0], [2, 0]]"})),
                        "is not joined to it: 1");
        VERIFY_CONTAINS(warningsOf(featuresOf({"|[[0, 0], [1, 0]]", "|[5, 5]"})),
                        "a.geojson:3: points with no free end");
        VERIFY_CONTAINS(warningsOf(featuresOf({"|[[[0, 0], [1, 0]], [[2, 0], [3, 0]]]"})), "several separate lines");
        VERIFY_CONTAINS(warningsOf(featuresOf({"|[[0, 0], [1, 0]]", "|[]"})),
                        "a.geojson:3: areas and features without a geometry");
        VERIFY_CONTAINS(warningsOf(featuresOf(
                            {"'from': 'a', 'to': 'b'|[[0, 0], [1, 0]]", "'from': 'b', 'to': 'a'|[[1, 0], [0, 0]]"})),
                        "may be meant as one-way");
        const std::string inMetres = featuresOf({"|[[500000, 0], [500003, 4]]"});
        VERIFY_CONTAINS(warningsOf(inMetres), "read as a plan without a map");
        QCOMPARE(networkIn("a.geojson", inMetres).columns.at(0).spelling(0), "5");
    }

    void badFilesAreRefusedAtTheirLine() {
        VERIFY_CONTAINS(complaintAbout("a.geojson", featuresOf({"|[[0, 0]]"})),
                        "a.geojson:2: a line needs at least two points");
        VERIFY_CONTAINS(complaintAbout("a.geojson", featuresOf({"|[0, 0]", "|[[0, 0], ['a', 1]]"})),
                        "a.geojson:3: a point should be");
        VERIFY_CONTAINS(complaintAbout("a.geojson", featuresOf({"'oneway': 'perhaps'|[[0, 0], [1, 1]]"})),
                        "a.geojson:2: “perhaps” does not say which way");
        VERIFY_CONTAINS(complaintAbout("a.geojson", featuresOf({})), "neither lines nor points");
        VERIFY_CONTAINS(complaintAbout("a.geojson", "[1]"), "this is not GeoJSON");
        VERIFY_CONTAINS(complaintAbout("a.geojson", featuresOf({"|[0, 0]"}).substr(0, 70)), "broken or cut short");
    }
};

QTEST_APPLESS_MAIN(GeoJsonTest)
#include "geojson_test.moc"
