#include "core/io/projects/project_file.h"
#include "core/question/declare.h"
#include "core/question/fingerprint.h"
#include "core/question/overrides.h"
#include "tests/support/problems.h"

#include <QTest>

#include <set>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

/// A value that the flag takes, and that is not its default.
std::string unusualValueOf(const FlagSpec& flag) {
    const std::map<std::string, std::string> known{
        {"cuts", "cover,solver"}, {"part", "2/3"},  {"from", "s"}, {"to", "t"}, {"gap", "1%"},
        {"limits", "a=7"},        {"vary", "a=0:1"}};
    if (!flag.choices.empty())
        return flag.choices.back();
    return known.contains(flag.name) ? known.at(flag.name) : flag.form == FlagSpec::Form::value ? "7" : "on";
}

Request throughAFile(const Request& request) {
    const TextFile file{"a.json", writeRequest(request)};
    return readRequest(file, parseJson(file));
}

Problem twoTowns() {
    return readContents({{"a.csv", "from,to,a,p,capacity\ns,t,1,0.5,4\ns,t,3,0.9,2\n"},
                         {"n.csv", "node,lat,lon\ns,50,8\nt,51,9\n"}})
        .problem;
}

} // namespace

class DeclarationsTest : public QObject {
    Q_OBJECT

private slots:
    void eachFlagChangesARequestAndIsSavedUnlessItLimitsARun() {
        std::set<std::string> texts{writeRequest({})};
        for (const Declaration& declaration : declarations()) {
            const FlagSpec& flag = declaration.flag;
            const Request changed = Overrides{{flag.name, unusualValueOf(flag)}}.appliedTo({});
            const bool isSaved = flag.group != FlagSpec::Group::run;
            QVERIFY2(changed != Request{}, flag.name.c_str());
            QVERIFY2(throughAFile(changed) == (isSaved ? changed : Request{}), flag.name.c_str());
            QVERIFY2(texts.insert(writeRequest(changed)).second == isSaved, flag.name.c_str());
        }
    }

    void anOverrideReplacesItsMemberAndNoOther() {
        const Request saved{{.from = "s", .amount = Decimal{2, 0}, .undirected = true},
                            {.branching = {.order = Branching::Order::random, .weights = 3}}};
        Request expected = saved;
        expected.question.amount.reset();
        expected.question.undirected = false;
        expected.settings.branching.weights = 0;
        QVERIFY((Overrides{{"amount", ""}, {"undirected", "off"}, {"weights", "0"}}.appliedTo(saved)) == expected);
        QVERIFY(Overrides().appliedTo(saved) == saved);
    }

    void aBadValueIsRejected() {
        for (const auto& [flag, value] : {std::pair{"weights", "1001"},
                                          {"threads", "0"},
                                          {"time-limit", "-1"},
                                          {"order", "sideways"},
                                          {"cuts", "gomory"},
                                          {"gap", "-1"},
                                          {"gap", "7"},
                                          {"limits", "cost"},
                                          {"no-such-flag", "1"}}) {
            bool isRejected = false;
            try {
                Overrides().set(flag, value);
            } catch (const std::invalid_argument&) {
                isRejected = true;
            }
            QVERIFY2(isRejected, flag);
        }
    }

    // The values are those of release 0.1, for each measure and each rule for missing values.
    void releasedFingerprintsStay() {
        const std::vector<std::pair<Overrides, const char*>> released{
            {{{"objectives", "a,hops"}}, "55d350faff39e1be"},
            {{{"objectives", "a,km"}}, "f22f5e6ed6bae8c7"},
            {{{"objectives", "product(p),bottleneck(capacity)"}}, "a83ba5b0fc3ef847"},
            {{{"objectives", "a,fixed(p)"}, {"amount", "2"}}, "e8b06504d8e7dc37"},
            {{{"objectives", "a,flow"}}, "2d83296e2a220080"},
            {{{"missing", "skip"}}, "b333808ee96fcf94"},
            {{{"missing", "2.50"}}, "9d9f164e25f72f2b"},
            {{{"undirected", "on"}, {"whole", "on"}, {"all-solutions", "on"}}, "f42e0cb388f92ecd"}};
        for (const auto& [flags, fingerprint] : released)
            QCOMPARE(fingerprintOf(twoTowns(), flags.appliedTo({routes("s", "t", {"a"})}).question), fingerprint);
        const Problem program = problemIn("a.lp", "min a: x\nmax b: x + y\nst\nx + y <= 3\ngeneral\nx\ny\n");
        QCOMPARE(fingerprintOf(program, {}), "7b40391d5e5180de");
        QCOMPARE(fingerprintOf(program, {.relax = true}), "80398bc8e79b97c1");
    }

    void aNewMemberCountsInFingerprintsOnceItIsSet() {
        std::vector<Declaration> extended(declarations().begin(), declarations().end());
        extended.push_back(Declare(&Question::endsFollowEdits).field("new"));
        Question question = routes("s", "t", {"a"});
        const std::string before = fingerprintOf(twoTowns(), question);
        QCOMPARE(fingerprintOf(twoTowns(), question, extended), before);
        question.endsFollowEdits = true;
        QVERIFY(fingerprintOf(twoTowns(), question, extended) != before);
    }
};

QTEST_APPLESS_MAIN(DeclarationsTest)
#include "declarations_test.moc"
