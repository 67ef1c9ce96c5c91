#include "ui/window/result_check.h"

#include "core/model/failure.h"
#include "core/verify/verify.h"
#include "ui/document/memory_limit.h"
#include "ui/files/saving.h"

#include <QMessageBox>

namespace paretoscope {
namespace {

struct Words {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::ResultCheck)
};

} // namespace

void checkResult(Document& document, QWidget* window) {
    QMessageBox* box = plainBox(window, Words::tr("Check This Result"),
                                Words::tr("Checking the result without the method that made it…"));
    box->setObjectName("resultCheck");
    box->setIcon(QMessageBox::Information);
    box->addButton(QMessageBox::Close);
    box->open();
    (new Job(box))
        ->start([box, answer = document.exploration().answer(), question = document.question(),
                 limits = withChosenMemoryLimit({})](const std::stop_token& stop, const Job::Report& report) {
            Verdict verdict;
            if (const std::optional<Message> failure =
                    failureOf([&] { verdict = verify(*answer->problem, question, answer->result, limits, stop); }))
                verdict.unproved.push_back(*failure);
            QStringList lines;
            for (const auto& [heading, list] : {std::pair{Words::tr("The result is wrong:"), &verdict.faults},
                                                {Words::tr("Proved:"), &verdict.proved},
                                                {Words::tr("Not proved:"), &verdict.unproved}}) {
                if (!list->empty())
                    lines << QString() << heading;
                for (const Message& message : *list)
                    lines << Words::tr("• %1").arg(translated(message));
            }
            report([box, lines, isWrong = !verdict.faults.empty()] {
                box->setIcon(isWrong ? QMessageBox::Critical : QMessageBox::Information);
                box->setText(lines.join(u'\n').trimmed());
            });
        });
}

} // namespace paretoscope
