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
/// Stands for a bar inside a table's cell while Qt reads the page, since Qt keeps the backslash before a real one.
constexpr QChar escapedBar(0xE000);

QString mended(QString markdown) {
    // Qt runs a table's first cell on from the block of code before it.
    return markdown.replace(QStringLiteral("\\|"), escapedBar)
        .replace(QStringLiteral("```\n\n```"), QStringLiteral("```\n\n&nbsp;\n\n```"))
        .replace(QStringLiteral("```\n\n|"), QStringLiteral("```\n\n&nbsp;\n\n|"));
}

void ruleTable(QTextTable& table, const QColor& colour) {
    QTextTableFormat format = table.format();
    format.setBorder(0);
    format.setCellSpacing(0);
    format.setCellPadding(5);
    format.setBottomMargin(10);
    table.setFormat(format);
    for (int row = 0; row < table.rows(); ++row) {
        for (int column = 0; column < table.columns(); ++column) {
            QTextTableCell cell = table.cellAt(row, column);
            QTextTableCellFormat rule = cell.format().toTableCellFormat();
            rule.setBottomBorder(1);
            rule.setBottomBorderBrush(colour);
            rule.setBottomBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            cell.setFormat(rule);
        }
    }
}

} // namespace

ManualPage::ManualPage() {
    document()->setDocumentMargin(margin);
    connect(this, &QTextBrowser::sourceChanged, this, &ManualPage::typeset);
}

QString ManualPage::anchorOf(QString heading) {
    static const QRegularExpression punctuation(QStringLiteral("[^\\w -]"),
                                                QRegularExpression::UseUnicodePropertiesOption);
    return heading.remove(punctuation).replace(u' ', u'-').toLower();
}

void ManualPage::doSetSource(const QUrl& url, QTextDocument::ResourceType type) {
    QTextBrowser::doSetSource(url, type);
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
    if (type == QTextDocument::MarkdownResource)
        return mended(found.toString());
    QImage picture = QImage::fromData(found.toByteArray());
    if (picture.isNull())
        return {};
    const int room = width() - verticalScrollBar()->sizeHint().width() - 2 * margin - 6;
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
    for (QTextFrame* frame : document()->rootFrame()->childFrames())
        if (auto* table = qobject_cast<QTextTable*>(frame))
            ruleTable(*table, colours.arc);
    for (QTextCursor bar; !(bar = document()->find(QString(escapedBar), bar)).isNull();)
        bar.insertText(QStringLiteral("|"));
    edits.endEditBlock();
}

} // namespace paretoscope
