#pragma once

#include <QTextBrowser>

namespace paretoscope {

/// Shows Markdown with what Qt's reader leaves out: links to headings, pictures that fit, and room round the text.
class ManualPage : public QTextBrowser {
    Q_OBJECT

public:
    ManualPage();

    /// As a link spells a heading: "The tree methods" is "the-tree-methods".
    static QString anchorOf(QString heading);

protected:
    void doSetSource(const QUrl& url, QTextDocument::ResourceType type) override;
    QVariant loadResource(int type, const QUrl& name) override;

private:
    void typeset();
};

} // namespace paretoscope
