#include "core/frontier/crew.h"

#include <utility>

namespace paretoscope {

void Crew::forEach(std::size_t count, bool isLong, const Work& work) {
    if (!isLong || size_ < 2 || count < 2) {
        for (std::size_t index = 0; index < count; ++index)
            work(index, 0);
        return;
    }
    for (auto member = static_cast<int>(threads_.size()) + 1; member < size_; ++member)
        threads_.emplace_back([this, member](const std::stop_token& stop) { serve(stop, member); });
    std::unique_lock lock(mutex_);
    work_ = &work;
    count_ = count;
    next_ = 0;
    lock.unlock();
    changed_.notify_all();
    takePart(0);
    lock.lock();
    changed_.wait(lock, [this] { return busy_ == 0; });
    if (failure_)
        std::rethrow_exception(std::exchange(failure_, nullptr));
}

void Crew::serve(const std::stop_token& stop, int member) {
    for (std::unique_lock lock(mutex_); changed_.wait(lock, stop, [this] { return next_ < count_; });) {
        ++busy_;
        lock.unlock();
        takePart(member);
        lock.lock();
        --busy_;
        changed_.notify_all();
    }
}

void Crew::takePart(int member) {
    try {
        for (std::size_t index = next_++; index < count_; index = next_++)
            (*work_)(index, member);
    } catch (...) {
        const std::scoped_lock lock(mutex_);
        failure_ = failure_ ? failure_ : std::current_exception();
        next_ = count_;
    }
}

} // namespace paretoscope
