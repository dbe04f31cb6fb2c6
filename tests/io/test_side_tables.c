/* Changeovers, closures, shifts and progress, by their effect on a small shop and its schedule. */
#include "io/tables.h"

static const char orders[] = "job,step,machine,minutes,family,unbroken,operation\n"
                             "A,1,Saw,400,white,yes,Cut\nB,1,Saw,100,black,,\n";

enum { NO_EFFECT = 500, DAY = 24 * 60 };

static const struct {
    jssp_table_kind kind;
    const char *options, *text;
    int64_t end;         /* Of B after A, or -1 if the table is refused. */
    const char *message; /* Of the warning or the error. */
} tables[] = {
    {JSSP_TABLE_CHANGEOVERS, "",
     "machine,from,to,duration\n,,white,5\n,white,black,20\nSaw,white,black,7\n", 512, NULL},
    {JSSP_TABLE_CHANGEOVERS, "",
     "Changeovers\nfrom\\to (h);white;black;Notes\nwhite;-;0,5;x\nblack;2;;\n", 530, NULL},
    {JSSP_TABLE_CHANGEOVERS, "", "From family,To family,Setup min\nWHITE,black,9\n", 509,
     "'WHITE' is taken as 'white'"},
    {JSSP_TABLE_CHANGEOVERS, "", "from,to,duration\nwhtie,black,9\n", NO_EFFECT, "'whtie'"},
    {JSSP_TABLE_CHANGEOVERS, "", "Line,from,to,duration\nSaw,white,black,9\n", 509, "'Line'"},
    {JSSP_TABLE_CHANGEOVERS, "", "from,to,duration\nwhite,black,9\nwhite,black,8\n", -1,
     "input:3: the changeover"},
    {JSSP_TABLE_CHANGEOVERS, "", "white,black\n0,20\n7,0\n", -1,
     "input:1: the matrix does not name its rows"},
    {JSSP_TABLE_CLOSURES, "", "machine,from,to\n,450,460\nSaw,455,470\n", 520, NULL},
    {JSSP_TABLE_CLOSURES, START, "machine,date,from,until\nall,3 March 2031,13:00,14:00\n", 560,
     NULL},
    {JSSP_TABLE_CLOSURES, START, "Holiday\n2031-03-03\n", 18 * 60 + 500, NULL},
    {JSSP_TABLE_CLOSURES, START, "Holiday\n47910\n", 18 * 60 + 500, NULL},
    {JSSP_TABLE_CLOSURES, START, "date,from,to\n2031-03-04,06:00,14\n", -1,
     "input:2: the end '14' stands beside a date"},
    {JSSP_TABLE_CLOSURES, START, "day,from,to\n2,06:00,14:00\n", -1,
     "input:2: the date '2' is no date"},
    {JSSP_TABLE_PROGRESS, START "--now 50", "job,operation,date,start,end\nA,0,2031-03-03,6,8\n",
     -1, "input:2: the start '6' stands beside a date"},
    {JSSP_TABLE_CLOSURES, START, "from,to\n2031-03-01,2031-03-04\n", 18 * 60 + DAY + 500,
     "all of its last day"},
    {JSSP_TABLE_CLOSURES, "", "machine,from,to\nLaser,1,2\n", -1,
     "input:2: the shop has no machine 'Laser'"},
    {JSSP_TABLE_CLOSURES, "", "machine,from,to\nSaw,2,1\n", -1, "before it begins"},
    {JSSP_TABLE_CLOSURES, "", "machine,from,to\nSaw,0,9007199254740992\n", -1, "never open"},
    {JSSP_TABLE_SHIFTS, START, "machine,days,from,to\n,Mon-Fri,06:00,14:00\n", DAY + 20, NULL},
    {JSSP_TABLE_SHIFTS, START, "machine,days,from,to\n,daily,0,24\nSaw,\"Mo, We\",6 am,2 pm\n",
     2 * DAY + 20, NULL},
    {JSSP_TABLE_SHIFTS, START, "Shift;Days;Start;End\nNight;Friday to Tuesday;22:00;0,25\n",
     16 * 60 + DAY + 20, NULL},
    {JSSP_TABLE_SHIFTS, START, "machine,days,from,to\n,Mon,06:00,12:00\n", -1,
     "job A, operation 0 is unbroken and fits no shift"},
    {JSSP_TABLE_SHIFTS, START, "machine,days,from,to\n,Mon-Fry,06:00,14:00\n", -1,
     "input:2: 'Mon-Fry'"},
    {JSSP_TABLE_SHIFTS, "", "machine,days,from,to\n,Mon,06:00,14:00\n", -1, "--start"},
    {JSSP_TABLE_PROGRESS, "--now 50", "job,operation,machine,start,end\nA,0,Saw,5,30\nB,0,Saw,,\n",
     150, NULL},
    {JSSP_TABLE_PROGRESS, START "--now 2031-03-03T08:00",
     "Order,Step,Started,Finished,Remaining (h)\nA,cut,03.03.2031 06:10,,1\n", 280, NULL},
    {JSSP_TABLE_PROGRESS, "--now 50", "job,operation,machine,start,end\n", 550, NULL},
    {JSSP_TABLE_PROGRESS, "--now 50",
     "job,operation,machine,start,end\nA,0,Saw,5,30\nB,0,Saw,20,40\n", -1,
     "input:3: job B, operation 0 started at"},
    {JSSP_TABLE_PROGRESS, "--now 50", "job,operation,machine,start,end\nA,1,Saw,5,30\n", -1,
     "input:2: job A has no operation '1'"},
};

static jssp_schedule *in_job_order(const jssp_instance *shop) {
    jssp_chromosome *chromosome = NULL;
    jssp_decoder *decoder = NULL;
    jssp_schedule *schedule = NULL;
    ASSERT_OK(jssp_chromosome_create(&chromosome, shop, &test_error));
    ASSERT_OK(jssp_decoder_create(&decoder, shop, JSSP_DECODING_SEMI_ACTIVE, &test_error));
    ASSERT_OK(jssp_decode_schedule(&schedule, decoder, chromosome, &test_error));
    jssp_decoder_destroy(decoder);
    jssp_chromosome_destroy(chromosome);
    return schedule;
}

static void assert_reads_back(const jssp_schedule *schedule, const jssp_read_options *options) {
    char *text = NULL;
    jssp_schedule *again = NULL;
    ASSERT_OK(jssp_schedule_write_memory(&text, schedule, JSSP_FORMAT_CSV, NULL, &test_error));
    ASSERT_OK(jssp_schedule_read_memory_with(&again, jssp_schedule_instance(schedule), text,
                                             strlen(text), options, &test_error));
    ck_assert(same_starts(schedule, again));
    jssp_schedule_destroy(again);
    jssp_string_destroy(text);
}

START_TEST(a_table_has_its_effect) {
    jssp_read_report *report = NULL;
    jssp_read_options *options = options_from(tables[_i].options, &report);
    jssp_instance *plain = read_text(orders, NULL), *shop = NULL;
    const jssp_status status =
        jssp_instance_read_table_memory(&shop, plain, tables[_i].kind, tables[_i].text,
                                        strlen(tables[_i].text), options, &test_error);
    if (tables[_i].end < 0) {
        ck_assert_msg(status != JSSP_OK && strstr(test_error.message, tables[_i].message) != NULL,
                      "%s", test_error.message);
    } else {
        ASSERT_OK(status);
        jssp_schedule *schedule = in_job_order(shop);
        ck_assert_int_eq(jssp_schedule_end(schedule, 1), tables[_i].end);
        assert_reads_back(schedule, options);
        jssp_schedule_destroy(schedule);
    }
    assert_warns(options, report, tables[_i].end < 0 ? NULL : tables[_i].message);
    jssp_instance_destroy(shop);
    jssp_instance_destroy(plain);
}
END_TEST

static const struct {
    const char *text, *warning;
} plans[] = {
    {"Job;Operation;Machine;Start date;End date\nB;0;Saw;03.03.2031 06:00;03.03.2031 "
     "07:40\nA;Cut;Saw;03.03.2031 08:00;03.03.2031 14:40\n",
     NULL},
    {"job,operation,machine,start,end,start_date\n,-,,-,-,\nA,0,Saw,120,520,47910.33333\nB,0,Saw,0,"
     "100,3/3/31 6:00\n",
     NULL},
    {"job,operation,start,start_date\nA,0,120,2031-03-03 09:00\nB,0,0,\n",
     "line 2: the start date"},
    {"job,operation,machine,start,end\nA,0,SAW,120,520\nB,0,Saw,0,100\nTotal,0,,120,620\n",
     "'SAW' is taken as 'Saw'"},
    {"job,operation,machine,start,Ende\nA,0,Saw,120,520\nB,0,Saw,0,100\n", "'Ende' is not known"},
    {"{\"format\": \"jssp-schedule\", \"version\": 1, \"operations\": ["
     "{\"job\": \"A\", \"operation\": 0, \"start\": 120, \"start_date\": \"2031-03-03T08:00:00\"},"
     "{\"job\": \"B\", \"operation\": 0, \"start\": 0}]}",
     NULL},
};

START_TEST(a_saved_schedule_reads_the_same) {
    jssp_read_report *report = NULL;
    jssp_read_options *options = options_from(START, &report);
    jssp_instance *shop = read_text(orders, options);
    jssp_schedule *plan = NULL;
    ASSERT_OK(jssp_schedule_read_memory_with(&plan, shop, plans[_i].text, strlen(plans[_i].text),
                                             options, &test_error));
    ck_assert_int_eq(jssp_schedule_start(plan, 0), 120);
    ck_assert_int_eq(jssp_schedule_start(plan, 1), 0);
    assert_warns(options, report, plans[_i].warning);
    jssp_schedule_destroy(plan);
    jssp_instance_destroy(shop);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_table_has_its_effect, 0, COUNT(tables));
    tcase_add_loop_test(tests, a_saved_schedule_reads_the_same, 0, COUNT(plans));
}
