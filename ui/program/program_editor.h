#pragma once

#include "ui/document/document.h"

#include <QTextEdit>
#include <QTimer>

class QLabel;
class QSyntaxHighlighter;
class QTabBar;

namespace paretoscope {

class CodeEdit;

/// The program's text, kept in step with the document, with its flaw, its conflict or its binding constraints marked.
/// A model with several files has a tab for each.
class ProgramEditor : public QWidget {
    Q_OBJECT

public:
    explicit ProgramEditor(Document& document, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    enum class State { unloaded, loading, editable, tooLarge };

    void begin();
    /// Returns whether the file on show is gone.
    bool listFiles();
    void chooseLanguage();
    void reset();
    void loadSome();
    void followDocument();
    void typed();
    void handOver();
    void mark();
    QList<QTextEdit::ExtraSelection> marksFor(std::vector<TextSpan> spans, const QTextCharFormat& format) const;
    QStringList namesStartingWith(const QString& start) const;

    Document& document_;
    QTabBar* files_;
    CodeEdit* edit_;
    QLabel* explanation_;
    QSyntaxHighlighter* highlighter_ = nullptr;
    int file_ = 0;
    bool showsModel_ = false;
    State state_ = State::unloaded;
    std::size_t loadedBytes_ = 0;
    /// The last version that could be read, whose names are offered.
    std::shared_ptr<const Problem> readable_;
    bool syncing_ = false;
    QTimer loadTimer_;
    QTimer handOverTimer_;
    QTimer complaintTimer_;
};

} // namespace paretoscope
