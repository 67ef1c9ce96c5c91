#include "ui/help/manual_page.h"

#include "ui/common/colours.h"

#include <QAbstractTextDocumentLayout>
#include <QApplication>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextTable>

namespace paretoscope {
namespace {

constexpr int margin = 18;

} // namespace

ManualPage::ManualPage() {
    document()->setDocumentMargin(margin);
}

QString ManualPage::anchorOf(QString heading) {
    static const QRegularExpression punctuation(QStringLiteral("[^\\w -]"),
                                                QRegularExpression::UseUnicodePropertiesOption);
    return heading.remove(punctuation).replace(u' ', u'-').toLower();
}

void ManualPage::doSetSource(const QUrl& url, QTextDocument::ResourceType type) {
    QTextBrowser::doSetSource(url, type);
    typeset();
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next())
        if (block.blockFormat().headingLevel() > 0 && anchorOf(block.text()) == url.fragment())
            verticalScrollBar()->setValue(qRound(document()->documentLayout()->blockBoundingRect(block).top()) -
                                          margin);
}

QVariant ManualPage::loadResource(int type, const QUrl& name) {
    QVariant found = QTextBrowser::loadResource(type, name);
    // Anything else would be taken for HTML.
    if (type == QTextDocument::HtmlResource)
        return QStringLiteral("<pre>%1</pre>").arg(found.toString().toHtmlEscaped());
    if (type != QTextDocument::ImageResource)
        return found;
    const int room = width() - verticalScrollBar()->sizeHint().width() - 2 * margin - 6;
    QImage picture = QImage::fromData(found.toByteArray());
    picture =
        picture.scaledToWidth(qRound(std::min(room, picture.width()) * devicePixelRatio()), Qt::SmoothTransformation);
    picture.setDevicePixelRatio(devicePixelRatio());
    return picture;
}

void ManualPage::typeset() {
    const Colours colours = Colours::of(QApplication::palette());
    QTextCursor edits(document());
    edits.beginEditBlock();
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        QTextBlockFormat format = block.blockFormat();
        if (format.headingLevel() > 0) {
            format.setTopMargin(format.headingLevel() > 1 ? margin : 0);
            format.setBottomMargin(margin / 2.0);
        } else if (format.hasProperty(QTextFormat::BlockCodeLanguage)) {
            format.setBackground(colours.grid);
            format.setNonBreakableLines(false);
        }
        QTextCursor(block).setBlockFormat(format);
    }
    for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorder(1);
            format.setBorderBrush(colours.arc);
            format.setBorderCollapse(true);
            format.setCellPadding(5);
            format.setTopMargin(6);
            format.setBottomMargin(10);
            table->setFormat(format);
        }
    }
    edits.endEditBlock();
}

} // namespace paretoscope
