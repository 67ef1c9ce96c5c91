#pragma once

#include <QElapsedTimer>
#include <QUndoStack>

#include <functional>

namespace paretoscope {

/// The steps that can be undone. Each is a function that swaps the document's state with the one it holds, so the
/// same call undoes and redoes.
class History : public QUndoStack {
public:
    enum class Subject { question, problem };

    /// For a step that has already been taken.
    void record(const QString& title, Subject subject, std::function<void()> swap);
    /// A change to one of a program's texts. An empty title means typing, which joins the step before while it goes on
    /// in the same line without a pause.
    struct TextChange {
        QString title;
        int file = 0;
        bool continues = false; ///< it joins the step before, if that has the same title
        std::function<const std::string&()> present{};
        std::function<void(std::string)> show{}; ///< puts another text in place
    };
    void recordText(TextChange change, const std::string& before);

    /// Whether any step up to the present one changed more than the question.
    bool hasChangedProblem() const;

private:
    QElapsedTimer sinceTyping_;
};

} // namespace paretoscope
