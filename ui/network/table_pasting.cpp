#include "ui/network/table_pasting.h"

#include "core/editing/revision.h"
#include "core/io/formats.h"
#include "core/io/networks/table_header.h"
#include "core/io/projects/project_file.h"
#include "core/model/failure.h"

#include <QApplication>
#include <QMessageBox>
#include <QPushButton>

namespace paretoscope {
namespace {

struct TablePasting {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::TablePasting)
};

/// The network's nodes with the table's demands. A name that it lacks is an error at the table's line.
Network demandsIn(const Network& network, const TextFile& table) {
    Network nodes =
        filtered(network, std::vector<bool>(network.nodes.size(), true), std::vector<bool>(network.arcs.size()));
    nodes.demands.clear();
    nodes.nodeColumns.clear();
    nodes.columns.clear();
    return copiedNetwork({{".pscope", writeProject({nodes})}, table}, table.name);
}

void addRows(NetworkEdit& edit, const Network& part) {
    const bool wasEmpty = edit.network.nodes.empty();
    edit.picked = edit.insert(part, NetworkEditor::SameName::isSameNode);
    if (wasEmpty) {
        edit.network.geographic = part.geographic;
        edit.picked = {};
        edit.rearranges = true;
    }
    if (wasEmpty && !part.arcs.empty()) {
        // The attributes of a blank drawing were only a suggestion.
        for (int column = static_cast<int>(edit.network.columns.size()) - 1; column >= 0; --column)
            if (part.findColumn(edit.network.columns[column].name) < 0)
                edit.removeColumn(column);
    }
}

} // namespace

Network copiedNetwork(std::vector<TextFile> files, const std::string& demands) {
    const bool comma = QLocale().decimalPoint() == u",";
    LoadedProblem loaded = readContents(
        std::move(files),
        {.decimalMark = comma ? DecimalMark::comma : DecimalMark::point, .demands = demands, .isPart = true});
    if (!std::holds_alternative<Network>(loaded.problem))
        fail(Code::badInput, {}, Core::tr("what was copied is not a network"));
    return std::get<Network>(std::move(loaded.problem));
}

bool hasHeadings(const QString& table) {
    const std::optional<Header> header = findHeader({{}, table.toStdString()}, {});
    return header && !header->isMatrix && table.trimmed().contains(u'\n');
}

void takeTable(Document& document, const TextFile& table, bool areDemands) {
    const auto part = std::make_shared<Network>();
    const Network& network = *document.network();
    if (const std::optional<Message> failure = failureOf([&] {
            const std::optional<Header> header =
                areDemands || network.arcs.empty() ? std::nullopt : findHeader(table, {});
            const bool looksLikeDemands = header && mayBeDemands(table, *header) && amountColumnOf(*header) >= 0 &&
                                          network.findColumn(header->roles[amountColumnOf(*header)]) < 0;
            *part = areDemands || looksLikeDemands ? demandsIn(network, table) : copiedNetwork({table});
        }))
        return emit document.editRefused(*failure);
    const auto take = [&document, part](bool updates) {
        document.edit(TablePasting::tr("Paste"), [&](NetworkEdit& edit) {
            if (updates)
                edit.picked = updateRows(edit, *part);
            else
                addRows(edit, *part);
            placeNodes(edit.network);
        });
    };
    const RowCounts rows(network, *part);
    if (rows.known == 0)
        return take(false);

    auto* box = new QMessageBox(
        QMessageBox::Question, TablePasting::tr("Update the Matching Rows?"),
        TablePasting::tr(
            "The network already has %L1 of these %L2 rows. Updating gives those the new values, and adds the others.")
            .arg(rows.known)
            .arg(rows.all),
        QMessageBox::Cancel, QApplication::activeWindow());
    box->setAttribute(Qt::WA_DeleteOnClose);
    QPushButton* update = box->addButton(TablePasting::tr("&Update Them"), QMessageBox::AcceptRole);
    box->setDefaultButton(update);
    QObject::connect(update, &QPushButton::clicked, &document, [take] { take(true); });
    // A node cannot be there twice.
    if (!part->arcs.empty() || !part->demands.empty())
        QObject::connect(box->addButton(TablePasting::tr("&Add All as New"), QMessageBox::DestructiveRole),
                         &QPushButton::clicked, &document, [take] { take(false); });
    QObject::connect(&document, &Document::opened, box, &QDialog::reject);
    box->open();
}

void pasteTable(Document& document, const QString& table, bool areDemands) {
    takeTable(document, {"pasted.tsv", table.toStdString()}, areDemands);
}

} // namespace paretoscope
