#include "core/editing/guess.h"
#include "core/editing/traveller.h"
#include "core/io/formats.h"
#include "core/io/projects/project_file.h"
#include "core/kinds/kinds.h"
#include "core/model/streets.h"
#include "core/question/overrides.h"
#include "core/solve.h"
#include "tests/support/problems.h"

#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

std::string villageAs(const char* file) {
    return readFile(QString(SEEDS "/") + file).toStdString();
}

LoadedProblem village(Travel travel = Travel::car, std::vector<std::string> kept = {}) {
    return readContents({{"v.osm", villageAs("osm/village.osm")}}, {.map = {travel, false, std::move(kept)}});
}

QString streetsOf(const Problem& problem, const std::string& from, const std::string& to,
                  std::vector<std::string> objectives) {
    const Result result = solve(problem, routes(from, to, std::move(objectives)), {});
    QStringList all;
    for (int point = 0; point < result.frontier.pointCount(); ++point)
        all << QString::fromStdString(solutionsOf(problem, result)->describe({point}, 100, nullptr));
    return all.join(" | ");
}

/// The speeds of a single way with these tags, along it and against it.
QString speedsOf(const QString& tags, Travel travel) {
    QString text =
        "<osm><node id='1' lat='0' lon='0'/><node id='2' lat='0' lon='0.001'/><node id='3' lat='0' lon='0.002'/>"
        "<way id='9'><nd ref='2'/><nd ref='3'/><tag k='highway' v='road'/></way><way id='1'><nd ref='1'/><nd ref='2'/>";
    for (const QString& tag : tags.split(','))
        text += QString("<tag k='%1' v='%2'/>").arg(tag.section('=', 0, 0), tag.section('=', 1));
    const Network network =
        std::get<Network>(readContents({{"w.osm", (text + "</way></osm>").toStdString()}}, {.map = {travel}}).problem);
    std::array<double, 2> speeds{};
    for (int index = 1; index < network.arcCount(); ++index)
        for (const Arc& arc = network.arcs[index]; const int side : {0, 1})
            if (arc.twoWay || (network.nodes[arc.tail].id == "1") == (side == 0))
                speeds[side] =
                    network.columns[network.findColumn("speed")].number(index).value_or(Decimal{}).toDouble();
    return QString("%1 %2").arg(speeds[0], 0, 'g', 4).arg(speeds[1], 0, 'g', 4);
}

QString allNotesOf(const LoadedProblem& loaded) {
    QStringList lines;
    for (const Message& note : loaded.notes)
        lines << QString::fromStdString((isWarning(note.code) ? "warning: " : "") + english(note));
    return lines.join('\n');
}

} // namespace

class StreetMapsTest : public QObject {
    Q_OBJECT

private slots:
    void tagsSayWhoMayGoWhichWayAndHowFast() {
        const std::vector<std::array<const char*, 4>> cases{
            // by car, by bike, on foot
            {"highway=residential", "30 30", "15 15", "5 5"},
            {"highway=motorway", "110 0", "0 0", "0 0"},
            {"highway=motorway,oneway=no,maxspeed=none", "110 110", "0 0", "0 0"},
            {"highway=primary,oneway=-1,maxspeed=30 mph", "0 48.28", "0 15", "5 5"},
            {"highway=primary,junction=roundabout,maxspeed=50;20", "20 0", "15 0", "5 5"},
            {"highway=tertiary,oneway=yes,oneway:bicycle=no,maxspeed=FR:urban", "50 0", "15 15", "5 5"},
            {"highway=tertiary,oneway=true,cycleway=opposite_lane,maxspeed=walk", "7 0", "7 7", "5 5"},
            {"highway=secondary,maxspeed=70,maxspeed:backward=DE:zone:30", "70 30", "15 15", "5 5"},
            {"highway=secondary,oneway=reversible,maxspeed=0", "0 0", "0 0", "5 5"},
            {"highway=service,access=private,foot=yes", "0 0", "0 0", "5 5"},
            {"highway=service,access=no,motor_vehicle=destination", "15 15", "0 0", "0 0"},
            {"highway=unclassified,vehicle=no,bicycle=yes", "0 0", "15 15", "5 5"},
            {"highway=trunk,motorroad=yes", "90 90", "0 0", "0 0"},
            {"highway=footway,access=yes", "0 0", "0 0", "5 5"},
            {"highway=footway,bicycle=designated,oneway:foot=yes", "0 0", "15 15", "5 0"},
            {"highway=track,motorcar=yes", "15 15", "15 15", "5 5"},
            {"highway=residential,motor_vehicle:forward=no", "0 30", "15 15", "5 5"},
            {"highway=service,service=emergency_access", "0 0", "15 15", "5 5"},
            {"highway=path,sac_scale=alpine_hiking", "0 0", "0 0", "5 5"},
            {"highway=construction", "0 0", "0 0", "0 0"},
            {"waterway=stream", "0 0", "0 0", "0 0"}};
        for (const auto& row : cases)
            for (const int travel : {0, 1, 2})
                QCOMPARE(row[0] + (": " + speedsOf(row[0], static_cast<Travel>(travel))),
                         row[0] + QString(": ") + row[1 + travel]);
    }

    void routesKeepToTheRulesAndReadAsStreets() {
        const Problem byCar = village().problem;
        QCOMPARE(streetsOf(byCar, "1", "6", {"minutes", "km"}), "B 9 → East Road | Church Walk → East Road");
        QCOMPARE(streetsOf(byCar, "6", "1", {"minutes", "km"}), "East Road → Church Walk");
        // The bollard stops only cars.
        QCOMPARE(streetsOf(village(Travel::bike).problem, "6", "1", {"km"}), "East Road → Market");

        const double mainKm = greatCircleKm({8, 50}, {8.002, 49.997}) + greatCircleKm({8.002, 49.997}, {8.004, 50});
        const Point quickest = solve(byCar, routes("1", "3", {"minutes", "main_km"}), {}).frontier.points.at(0);
        VERIFY_NONE(difference({quickest.values}, {{60 * mainKm / (60 * 1.609344), mainKm}}, 1e-5), "along the way");
    }

    void whatIsLeftOutIsSaid() {
        const QString notes = allNotesOf(village());
        for (const char* part : {"© OpenStreetMap contributors", "warning: turn restrictions are not applied",
                                 "nodes that the extract lacks"})
            VERIFY_CONTAINS(notes, part);
        QVERIFY(!allNotesOf(village(Travel::foot)).contains("turn restrictions"));
        VERIFY_CONTAINS(allNotesOf(readContents({{"a.csv", "from,to,c\na,b,1\n"}}, {.map = {Travel::bike}})),
                        "warning: only an OpenStreetMap extract");
    }

    void endsAreIdsTownsOrCoordinates() {
        const Network network = std::get<Network>(village().problem);
        QCOMPARE(network.nodes[network.nodeNamed("oberdörfli")].id, "6");
        QCOMPARE(network.nodes[network.nodeNamed("Oberdorfli")].id, "6");
        VERIFY_CONTAINS(complaintOf([&] { network.nodeNamed("dorfli"); }), "did you mean “Oberdörfli”");
        VERIFY_CONTAINS(complaintOf([&] { network.nodeNamed("church walk"); }), "a point on it, such as @50,8");
        QCOMPARE(network.nodes[network.nodeNamed("@50.0002, 7.9")].id, "1");
        VERIFY_CONTAINS(complaintOf([&] { network.nodeNamed("@95,8"); }), "a latitude and then a longitude");
        VERIFY_CONTAINS(complaintOf([&] { network.nodeNamed("2"); }), "no junction");
        QCOMPARE(streetsOf(village(Travel::car, {"2"}).problem, "2", "6", {"km"}), "Church Walk → East Road");
        QCOMPARE(Overrides({{"via", "@50,8.002,3,@-1.5, 2"}}).appliedTo({}).question.via,
                 std::vector<std::string>({"@50,8.002", "3", "@-1.5, 2"}));
        // Swapped numbers have a nearest node too.
        QVERIFY(isWarning(solve(network, routes("@8,50", "1", {"km"}), {}).messages.at(0).code));
        QCOMPARE(completeQuestion(network, {}).objectives, std::vector<std::string>({"min:minutes", "min:main_km"}));
    }

    void aRoadGoesOnAcrossTheDateLineButNotThroughALockedGate() {
        const auto road = [](const std::string& gate) {
            return problemIn(
                "f.osm",
                "<osm><node id='1' lat='-16' lon='179.999'/><node id='2' lat='-16' lon='180'>" + gate +
                    "</node><node id='3' lat='-16' lon='-180'/><node id='4' lat='-16' lon='-179.999'/>"
                    "<way id='1'><nd ref='1'/><nd ref='2'/><tag k='highway' v='road'/><tag k='name' v='West'/></way>"
                    "<way id='2'><nd ref='3'/><nd ref='4'/><tag k='highway' v='road'/><tag k='name' "
                    "v='East'/></way></osm>");
        };
        QCOMPARE(streetsOf(road("<tag k='barrier' v='gate'/>"), "1", "4", {"km"}), "West → East");
        const Result locked =
            solve(road("<tag k='barrier' v='gate'/><tag k='locked' v='yes'/>"), routes("1", "4", {"km"}), {});
        VERIFY_CONTAINS(QString::fromStdString(english(locked.messages.at(0))),
                        "open to this traveller leads from West to East");
    }

    void anotherTravellerFindsTheSameStreetsClosed() {
        const Network byCar = std::get<Network>(village().problem);
        Network network = byCar;
        Question question = routes("1", "6", {"km"});
        NetworkEditor edit(network, question);
        network.arcs[2].enabled = false;
        network.columns[0].set(1, "99");
        edit.remove({.arcs = {0}});
        // The walker's Church Walk is two arcs.
        const std::vector<Message> warnings =
            changeTraveller(edit, byCar, std::get<Network>(village(Travel::foot, {"2"}).problem));
        QStringList closed;
        for (int arc = 0; arc < network.arcCount(); ++arc)
            if (!network.arcs[arc].enabled)
                closed << QString::fromStdString(network.columns[streetColumnOf(network)].spelling(arc));
        QCOMPARE(closed, QStringList({"Church Walk", "Church Walk", "Market"}));
        QCOMPARE(warnings.size(), 1);
        VERIFY_CONTAINS(QString::fromStdString(english(warnings[0])), "as the extract has them: 1");
    }

    void aClosureThatAnotherTravellerCannotKeepGetsAWarning() {
        const Network onFoot = std::get<Network>(village(Travel::foot, {"5"}).problem);
        Network network = onFoot;
        Question question = routes("1", "6", {"km"});
        NetworkEditor edit(network, question);
        edit.remove({.nodes = {network.findNode("5")}});
        const std::string text = villageAs("osm/village.osm");
        const std::string market = "living_street";
        const std::string asFootway = std::string(text).replace(text.find(market), market.size(), "footway");
        const std::vector<Message> warnings =
            changeTraveller(edit, onFoot, std::get<Network>(readContents({{"v.osm", asFootway}}).problem));
        VERIFY_CONTAINS(QString::fromStdString(english(warnings.at(0))), "this traveller cannot use: 2");
    }

    void anEndThatAnotherTravellerCannotReachMovesWithAWarning() {
        const Network onFoot = std::get<Network>(village(Travel::foot, {"5"}).problem);
        Network network = onFoot;
        Question question = routes("5", "6", {"km"});
        NetworkEditor edit(network, question);
        const std::vector<Message> warnings = changeTraveller(edit, onFoot, std::get<Network>(village().problem));
        QVERIFY(question.from != "5" && question.to == "6");
        VERIFY_CONTAINS(QString::fromStdString(english(warnings.at(0))), "which is 0.14 km away");
    }

    void everyWayOfSavingGivesTheSameNetwork() {
        const std::string plain = villageAs("osm/village.osm");
        const std::string expected = writeProject(village());
        const std::size_t ways = plain.find(" <way");
        const std::size_t nodes = plain.find(" <node");
        const std::string waysFirst =
            "<osm>" + plain.substr(ways, plain.find("</osm>") - ways) + plain.substr(nodes, ways - nodes) +
            "<way id='8' action='delete'><nd ref='1'/><nd ref='6'/><tag k='highway' v='primary'/></way></osm>";
        const std::vector<std::vector<TextFile>> all{{{"v.osm.pbf", villageAs("pbf/village.pbf")}},
                                                     {{"download", villageAs("pbf/packed.pbf")}},
                                                     {{"map.xml", plain}},
                                                     {{"v.osm", waysFirst}},
                                                     {{"west.osm", plain}, {"east.pbf", villageAs("pbf/village.pbf")}},
                                                     {{"v.pscope", expected}}};
        for (const std::vector<TextFile>& files : all)
            QCOMPARE(QString::fromStdString(writeProject(readContents(files))), QString::fromStdString(expected));
        VERIFY_CONTAINS(allNotesOf(readContents(all.back())), "turn restrictions");
    }

    void shapesOutlastOtherFormatsAndFollowEdits() {
        const LoadedProblem loaded = village();
        Network network = std::get<Network>(loaded.problem);
        const Polyline course{{8, 50}, {8.002, 50.001}, {8.004, 50}};
        QCOMPARE(courseOf(network, 0), course);
        const Writing table = writeAs("v.csv", loaded);
        QCOMPARE(
            courseOf(std::get<Network>(readContents({{"v.csv", table.text}, {"n.csv", table.nodesText}}).problem), 0),
            course);
        QCOMPARE(courseOf(networkIn("v.graphml", writeAs("v.graphml", loaded).text), 0), course);

        std::swap(network.arcs[0].tail, network.arcs[0].head);
        QCOMPARE(courseOf(network, 0), Polyline(course.rbegin(), course.rend()));
        network.nodes[0].position = Position{7, 50};
        QCOMPARE(courseOf(network, 0), Polyline({{8.004, 50}, {7, 50}}));
    }

    void osmnxHasShapesAndLists() {
        const Network network =
            networkIn("o.graphml",
                      "<graphml><key id='x' attr.name='x'/><key id='y' attr.name='y'/><key id='c' "
                      "attr.name='crs'/><key id='o' attr.name='osmid'/>"
                      "<key id='h' attr.name='highway'/><key id='n' attr.name='name'/><key id='l' "
                      "attr.name='lanes'/><key id='s' attr.name='maxspeed'/>"
                      "<key id='g' attr.name='geometry'/><graph edgedefault='directed'><data key='c'>epsg:4326</data>"
                      "<node id='1'><data key='x'>1</data><data key='y'>2</data></node><node id='2'><data "
                      "key='x'>3</data><data key='y'>2</data></node>"
                      "<edge source='1' target='2'><data key='o'>[12, 11]</data><data key='h'>primary</data><data "
                      "key='n'>['Rose, Upper', \"Ann's\"]</data>"
                      "<data key='l'>['4', '2']</data><data key='s'>['35 mph', '25 mph']</data><data "
                      "key='g'>LINESTRING (3 2, 2 2.5, 1 2)</data></edge></graph></graphml>");
        QStringList cells;
        for (const Column& column : network.columns)
            cells << QString::fromStdString(column.spelling(0));
        QCOMPARE(cells, QStringList({"11; 12", "primary", "Ann's; Rose, Upper", "2", "40.2336"}));
        QCOMPARE(courseOf(network, 0), Polyline({{1, 2}, {2, 2.5}, {3, 2}}));
        QCOMPARE(creditOf(network), openStreetMapCredit);
    }

    void badExtractsAreRefusedAtTheirLine() {
        VERIFY_CONTAINS(complaintAbout("a.osm", "<osm>\n<node id='1' lat='91' lon='0'/></osm>"),
                        "a.osm:2: the node 1 has no valid");
        VERIFY_CONTAINS(complaintAbout("a.osm", "<osm>\n\n<way id='1'><nd ref='x'/></way></osm>"),
                        "a.osm:3: “ref” should be a whole number");
        VERIFY_CONTAINS(
            complaintAbout("a.osm",
                           "<osm><way id='1'><nd ref='1'/><nd ref='2'/><tag k='highway' v='road'/></way></osm>"),
            "not their nodes");
        VERIFY_CONTAINS(complaintAbout("a.osm", "<osm/>"), "no way that is open to cars");
        VERIFY_CONTAINS(complaintAbout("a.osm", "<osmChange/>"), "not an OpenStreetMap extract");
        VERIFY_CONTAINS(complaintAbout("a.osm.bz2", "BZh91AY&SY"), "bzip2");
        const std::string packed = villageAs("pbf/packed.pbf");
        VERIFY_CONTAINS(complaintAbout("a.osm.pbf", packed.substr(0, packed.size() - 9)), "damaged or cut short");
        std::string zeroInTag = villageAs("pbf/village.pbf");
        zeroInTag[zeroInTag.find("Church") + 2] = '\0';
        QCOMPARE(networkIn("a.pbf", zeroInTag).arcCount(), std::get<Network>(village().problem).arcCount());
    }
};

QTEST_APPLESS_MAIN(StreetMapsTest)

#include "street_maps_test.moc"
