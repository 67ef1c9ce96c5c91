#include "core/model/failure.h"
#include "core/model/interruptions.h"

#include <QTest>

using namespace paretoscope;

namespace {

template <class Thrown>
bool becomes(Thrown thrown, Code code, std::string_view words) {
    const std::optional<Message> failure = failureOf([&] { throw Thrown(thrown); });
    return failure && failure->code == code && english(*failure).find(words) != std::string::npos;
}

} // namespace

class FailureTest : public QObject {
    Q_OBJECT

private slots:
    void allThatAMethodThrowsBecomesAMessage() {
        QVERIFY(becomes(Stopped{}, Code::stopped, "on request"));
        QVERIFY(becomes(Stopped{Stopped::Cause::timeLimit}, Code::stopped, "time limit"));
        QVERIFY(becomes(Stopped{Stopped::Cause::memoryLimit}, Code::memoryLimit, "memory limit"));
        QVERIFY(becomes(NumericalTrouble{}, Code::internal, "rounding errors"));
        QVERIFY(becomes(std::bad_alloc(), Code::internal, "not enough memory"));
        QVERIFY(becomes(std::logic_error("odd"), Code::internal, "odd"));
        QVERIFY(!failureOf([] {}));
    }
};

QTEST_APPLESS_MAIN(FailureTest)
#include "failure_test.moc"
