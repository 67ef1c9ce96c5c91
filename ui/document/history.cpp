#include "ui/document/history.h"

#include "ui/document/patch.h"

#include <QCoreApplication>

namespace paretoscope {
namespace {

class Step : public QUndoCommand {
public:
    Step(const QString& title, History::Subject changed) : QUndoCommand(title), subject(changed) {}

    void undo() final { swap(); }
    void redo() final {
        if (!std::exchange(fresh_, false))
            swap();
    }

    const History::Subject subject;

private:
    virtual void swap() = 0;

    bool fresh_ = true; ///< the stack redoes what it is given, and that is done already
};

class Swap : public Step {
public:
    Swap(const QString& title, History::Subject changed, std::function<void()> swap)
        : Step(title, changed), swap_(std::move(swap)) {}

private:
    void swap() override { swap_(); }

    std::function<void()> swap_;
};

class TextStep : public Step {
public:
    TextStep(History::TextChange change, const std::string& before)
        : Step(change.title.isEmpty() ? QCoreApplication::translate("paretoscope::History", "Typing") : change.title,
               History::Subject::problem),
          change_(std::move(change)), splice_(change_.present(), before) {}

    int id() const override { return change_.file; }

    bool mergeWith(const QUndoCommand* later) override {
        const auto& next = static_cast<const TextStep&>(*later);
        if (next.change_.title != change_.title ||
            !(change_.title.isEmpty() ? isTypingGoingOnIn(next) : next.change_.continues))
            return false;
        std::string original = change_.present();
        Splice(next.splice_).swapIn(original);
        splice_.swapIn(original);
        splice_ = {change_.present(), original};
        return true;
    }

    bool followsClosely = false;

private:
    bool isTypingGoingOnIn(const TextStep& next) const {
        const bool adjoins = next.splice_.start() <= splice_.start() + splice_.length() + 1 &&
                             next.splice_.start() + std::ssize(next.splice_.other()) + 1 >= splice_.start();
        const bool isKeystroke =
            next.splice_.length() <= 4 && next.splice_.other().size() <= 4 &&
            change_.present().substr(next.splice_.start(), next.splice_.length()).find('\n') == std::string::npos;
        return next.followsClosely && adjoins && isKeystroke;
    }

    void swap() override {
        std::string other = change_.present();
        splice_.swapIn(other);
        change_.show(std::move(other));
    }

    History::TextChange change_;
    Splice<std::string> splice_;
};

} // namespace

void History::record(const QString& title, Subject subject, std::function<void()> swap) {
    push(new Swap(title, subject, std::move(swap)));
}

void History::recordText(TextChange change, const std::string& before) {
    constexpr int pause = 1500;
    auto* step = new TextStep(std::move(change), before);
    step->followsClosely = sinceTyping_.isValid() && !sinceTyping_.hasExpired(pause) && !canRedo();
    sinceTyping_.start();
    push(step);
}

bool History::hasChangedProblem() const {
    for (int step = 0; step < index(); ++step)
        if (static_cast<const Step*>(command(step))->subject == Subject::problem)
            return true;
    return false;
}

} // namespace paretoscope
