#include "tests/support/workbooks.h"

#include <zlib.h>

namespace paretoscope::testing {
namespace {

QString cellXml(const QString& name, const QString& cell) {
    bool isNumber = false;
    cell.section('@', 0, 0).toDouble(&isNumber);
    if (cell.startsWith('='))
        return QString("<c r='%1'><f>1+1</f><v>%2</v></c>").arg(name, cell.mid(1));
    return isNumber
               ? QString("<c r='%1' s='0%2'><v>%3</v></c>").arg(name, cell.section('@', 1), cell.section('@', 0, 0))
               : QString("<c r='%1' t='inlineStr'><is><t>%2</t></is></c>").arg(name, cell);
}

} // namespace

std::string zipped(const std::vector<std::pair<QString, QString>>& files) {
    const auto bytes = [](std::size_t value, int count) {
        std::string text;
        for (int index = 0; index < count; ++index, value >>= 8)
            text += static_cast<char>(value & 0xFF);
        return text;
    };
    std::string body;
    std::string directory;
    for (const auto& [path, contents] : files) {
        const std::string name = path.toStdString();
        const std::string data = contents.toStdString();
        const std::string facts = bytes(20, 2) + bytes(0, 8) +
                                  bytes(crc32_z(0, reinterpret_cast<const Bytef*>(data.data()), data.size()), 4) +
                                  bytes(data.size(), 4) + bytes(data.size(), 4) + bytes(name.size(), 4);
        directory.append("PK\1\2" + bytes(20, 2))
            .append(facts)
            .append(bytes(0, 10) + bytes(body.size(), 4))
            .append(name);
        body.append("PK\3\4").append(facts).append(name).append(data);
    }
    return body + directory + "PK\5\6" + bytes(0, 4) + bytes(files.size(), 2) + bytes(files.size(), 2) +
           bytes(directory.size(), 4) + bytes(body.size(), 4) + bytes(0, 2);
}

std::string workbookOf(const std::vector<TestSheet>& pages, const QString& format, bool byScript) {
    std::vector<std::pair<QString, QString>> files;
    QString sheets;
    QString relations = "<Relationship Id='s' Type='x/styles' Target='styles.xml'/>";
    for (const TestSheet& page : pages) {
        QString xml = "<worksheet><sheetData>";
        for (int row = 1; row <= page.rows.size(); ++row) {
            xml += QString("<row r='%1'>").arg(row);
            char column = 'A';
            for (const QString& cell : page.rows[row - 1].split('|'))
                xml += cellXml(QChar(column++) + QString::number(row), cell);
            xml += "</row>";
        }
        xml += "</sheetData><mergeCells>";
        for (const QString& range : page.merged)
            xml += QString("<mergeCell ref='%1'/>").arg(range);
        const QString name = QString("S%1").arg(files.size() + 1);
        files.emplace_back("xl/" + name, xml + "</mergeCells></worksheet>");
        sheets += QString("<sheet name='%3' id='%1' state='%2'/>")
                      .arg(name, page.hidden ? "hidden" : "visible", page.name.isEmpty() ? name : page.name);
        relations += QString("<Relationship Id='%1' Target='%1'/>").arg(name);
    }
    files.emplace_back("xl/workbook.xml",
                       QString("<workbook><sheets>%1</sheets><calcPr fullCalcOnLoad='%2'/></workbook>")
                           .arg(sheets, byScript ? "1" : "0"));
    files.emplace_back("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
    files.emplace_back("xl/styles.xml", "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='" + format +
                                            "'/></numFmts><cellXfs><xf/><xf numFmtId='164'/><xf numFmtId='20'/>"
                                            "</cellXfs></styleSheet>");
    return zipped(files);
}

} // namespace paretoscope::testing
