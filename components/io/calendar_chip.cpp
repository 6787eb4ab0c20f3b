#include "components/io/calendar_chip.hpp"

#include <ctime>

namespace wirewrap {

namespace {

std::tm starting_time(const PartContext& context) {
    std::tm time{};
    if (!context.has("time")) {
        const std::time_t host = std::time(nullptr);
        ::localtime_r(&host, &time);
        return time;
    }
    const char* rest = ::strptime(context.text("time").c_str(), "%Y-%m-%d %H:%M:%S", &time);
    const int day = time.tm_mday;
    ::timegm(&time); // finds the weekday, and moves a day that its month lacks
    if (rest == nullptr || *rest != '\0' || time.tm_mday != day)
        context.refuse("time", "it is no time; write it as \"1990-12-31 23:59:00\"");
    return time;
}

} // namespace

CalendarChip::CalendarChip(const PartContext& context)
    : Part(context), second_length_(scheduler().microseconds(1'000'000)) {
    const std::tm time = starting_time(context);
    start_ = {time.tm_sec,  time.tm_min,     time.tm_hour,
              time.tm_mday, time.tm_mon + 1, (time.tm_year + 1900) % 100,
              time.tm_wday};
}

void CalendarChip::power_on() {
    for (int field = second; field <= weekday; ++field)
        put(static_cast<Field>(field), start_[field]);
    restart_second();
}

void CalendarChip::on_tick() {
    restart_second();
    tick();
}

void CalendarChip::add_second() {
    if (!count(second, 0, 59) || !count(minute, 0, 59) || !count(hour, 0, 23))
        return;
    count(weekday, 0, 6);
    if (count(day, 1, days_in_month()) && count(month, 1, 12))
        count(year, 0, 99);
}

bool CalendarChip::count(Field field, int first, int last) {
    const bool wraps = get(field) >= last;
    put(field, wraps ? first : get(field) + 1);
    return wraps;
}

int CalendarChip::days_in_month() const {
    const int number = get(month);
    if (number == 2)
        return get(year) % 4 == 0 ? 29 : 28;
    return number == 4 || number == 6 || number == 9 || number == 11 ? 30 : 31;
}

} // namespace wirewrap
