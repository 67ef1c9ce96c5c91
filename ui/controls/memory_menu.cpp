#include "ui/controls/memory_menu.h"

#include "core/frontier/machine_memory.h"
#include "ui/document/document.h"
#include "ui/document/memory_limit.h"

#include <set>

namespace paretoscope {
namespace {

QString sizeInWords(std::size_t bytes) {
    const double megabytes = static_cast<double>(bytes) / megabyte;
    return megabytes < 1024 ? MemoryMenu::tr("%1 MB").arg(formatFixed(megabytes, 0))
                            : MemoryMenu::tr("%1 GB").arg(formatNumber(megabytes / 1024, 2));
}

} // namespace

MemoryMenu::MemoryMenu(Document& document, QWidget* parent) : QMenu(tr("Memor&y Limit"), parent), document_(document) {
    // Another window may have changed the choice, and what is free changes too.
    connect(this, &QMenu::aboutToShow, this, &MemoryMenu::fill);
}

void MemoryMenu::fill() {
    clear();
    addChoice(tr("&Automatic (now %1)").arg(sizeInWords(defaultMemoryLimit())), std::nullopt);
    addSeparator();
    std::set<std::size_t> sizes;
    for (std::size_t bytes = 128 * megabyte; bytes < usableBytes() - usableBytes() / 8; bytes *= 2)
        sizes.insert(bytes);
    if (const std::optional<std::size_t> chosen = chosenMemoryLimit())
        sizes.insert(*chosen);
    for (const std::size_t bytes : sizes)
        addChoice(sizeInWords(bytes), bytes);
}

void MemoryMenu::addChoice(const QString& title, std::optional<std::size_t> bytes) {
    QAction* action = addAction(title, this, [this, bytes] {
        chooseMemoryLimit(bytes);
        if (const Answer* answer = document_.exploration().current(); answer && reachedMemoryLimit(answer->result))
            document_.solve();
    });
    action->setCheckable(true);
    action->setChecked(chosenMemoryLimit() == bytes);
}

} // namespace paretoscope
