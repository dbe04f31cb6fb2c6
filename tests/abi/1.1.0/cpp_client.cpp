// A client of the C++ layer of libjssp 1.1.0. It runs in this folder, and never changes.
#include <jssp/jssp.hpp>

#include <cstdio>
#include <stdexcept>
#include <string>

namespace {

void expect(bool holds, const char *what) {
    if (!holds) {
        throw std::logic_error(what);
    }
}

#define EXPECT(condition) expect(condition, #condition)

void check_files() {
    jssp::ReadOptions reading;
    reading.start("2031-03-03T06:00").now("50").unit(60);
    jssp::Instance shop = jssp::read_instance("orders.csv", reading);
    shop = jssp::read_table(shop, JSSP_TABLE_CHANGEOVERS, "changeovers.csv", reading);
    shop = jssp::read_table(shop, JSSP_TABLE_CLOSURES, "closures.csv", reading);
    shop = jssp::read_table(shop, JSSP_TABLE_SHIFTS, "shifts.csv", reading);
    shop = jssp::read_table(shop, JSSP_TABLE_PROGRESS, "progress.csv", reading);
    EXPECT(jssp::to_string(shop, JSSP_FORMAT_JSON) ==
           jssp::to_string(jssp::read_instance("shop.json"), JSSP_FORMAT_JSON));

    const jssp::Schedule plan = jssp::read_schedule(shop, "plan.json");
    plan.validate();
    const jssp::ScheduledOperation last = plan[shop.operation(shop.find_job("007"), 1)];
    EXPECT(last.job == 2 && last.step == 1 && shop.machine_name(last.machine) == "Paint");
    EXPECT(last.setup_start == 468 && last.start == 1440 && last.end == 1450);
}

// On the saw the job ends at 30. On the laser it ends at 5 + 12 + 3 = 20, after setup and a pause.
jssp::Instance build_shop() {
    jssp::Builder builder;
    const int32_t saw = builder.add_machine("Saw"), laser = builder.add_machine("Laser");
    builder.add_job("Lid").due(15).add_operation({{saw, 30}, {laser, 12, 5}}).family("steel");
    builder.close(laser, 10, 13);
    return builder.build();
}

void check_solving(const jssp::Instance &shop) {
    const jssp::Schedule best(shop, {1}, {5});
    int calls = 0;
    jssp::Options options;
    options.generations(1).seed(7).threads(1).objective(JSSP_OBJECTIVE_TARDINESS).warm_start(best);
    options.progress([&](const jssp::Result & /*so_far*/) { calls++; });
    const jssp::Result result = jssp::solve(shop, options.stop_when([] { return false; }));
    EXPECT(calls > 0 && result.objective == 5 && result.lower_bound <= 5);
    EXPECT(result.schedule.makespan() == 20 && result.schedule.lateness(0) == 5);

    jssp::Builder changed(shop);
    changed.add_job("Rush").add_operation(changed.machine("Laser"), 4);
    const jssp::Schedule revised =
        jssp::replan(best, changed.build(), 8, jssp::Options().generations(1)).schedule;
    EXPECT(revised.size() == 2);
    for (const jssp::ScheduledOperation &step : revised) {
        EXPECT(step.job == 0 ? step.start == 5 : step.start >= 20);
    }
}

void check_exceptions(const jssp::Instance &shop) {
    std::string caught;
    jssp::Ga ga(shop, JSSP_PRESET_BASIC);
    ga.generations(1).improvement([](jssp::Context & /*context*/, jssp::Chromosome & /*child*/) {
        throw std::range_error("from a strategy");
    });
    try {
        ga.run();
    } catch (const std::range_error &error) {
        caught = error.what();
    }
    EXPECT(caught == "from a strategy");

    jssp_status status = JSSP_OK;
    try {
        jssp::read_instance("missing.csv");
    } catch (const jssp::Error &error) {
        status = error.status();
    }
    EXPECT(status == JSSP_ERROR_IO);
}

} // namespace

int main() {
    try {
        check_files();
        check_solving(build_shop());
        check_exceptions(build_shop());
    } catch (const std::exception &error) {
        std::puts(error.what());
        return 1;
    }
}
