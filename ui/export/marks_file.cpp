#include "ui/export/marks_file.h"

#include "core/model/message.h"
#include "ui/export/output_file.h"
#include "ui/paint/sheet_text.h"

namespace paretoscope {

void checkMarksPath(const QString& path) {
    if (!hasExtension(path, {u"csv", u"tex", u"md"}))
        fail(Code::badQuestion, {path.toStdString()}, Core::tr("the name must end in .csv, .tex or .md"));
}

void saveMarks(const Sheet& marks, const QString& path) {
    checkMarksPath(path);
    const QString suffix = extensionOf(path);
    saveBytes(suffix == u"csv" ? QByteArray::fromStdString(sheetAsCsv(marks))
                               : (suffix == u"tex" ? sheetAsLatex : sheetAsMarkdown)(marks).toUtf8(),
              path);
}

} // namespace paretoscope
