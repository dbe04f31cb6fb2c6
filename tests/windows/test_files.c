/* Paths, files and encodings on Windows. The tests look at files through Windows' own calls. */
#include "base/pool.h"
#include "io/reading.h"

#include <stdio.h>
#include <windows.h>

enum { TEXT_SIZE = 200, SHARE_ALL = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE };

static char folder[32];
static wchar_t home[MAX_PATH];
static jssp_instance *shop;
static char *expected;

static void enter_empty_folder(void) {
    (void)snprintf(folder, sizeof folder, "/tmp/jssp-windows-XXXXXX");
    ck_assert(GetCurrentDirectoryW(MAX_PATH, home) > 0);
    ck_assert(mkdtemp(folder) != NULL && SetCurrentDirectoryA(folder));
    shop = read_text("1 2\n0 5 1 6\n", NULL);
    ASSERT_OK(jssp_instance_write_memory(&expected, shop, JSSP_FORMAT_PAIRS, 0, NULL, &test_error));
}

/* The folder can be removed only if no temporary file is left in it. */
static void leave_folder(void) {
    (void)DeleteFileW(L"shop.txt");
    ck_assert(SetCurrentDirectoryW(home) && RemoveDirectoryA(folder));
    jssp_string_destroy(expected);
    jssp_instance_destroy(shop);
}

static jssp_status write_shop(const char *path) {
    return jssp_instance_write_file(shop, path, JSSP_FORMAT_AUTO, 0, &test_error);
}

static void assert_reads(const char *path) {
    jssp_instance *again = NULL;
    ASSERT_OK(jssp_instance_read_file(&again, path, NULL, &test_error));
    ck_assert_int_eq(jssp_instance_total_work(again), 11);
    jssp_instance_destroy(again);
}

static HANDLE open_file(const wchar_t *path, DWORD access, DWORD sharing) {
    HANDLE file = CreateFileW(path, access, sharing, NULL, OPEN_EXISTING, 0, NULL);
    ck_assert_msg(file != INVALID_HANDLE_VALUE, "error %lu", GetLastError());
    return file;
}

static void put_file(const wchar_t *path, const char *text) {
    FILE *file = _wfopen(path, L"wb");
    ck_assert(file != NULL && fputs(text, file) >= 0 && fclose(file) == 0);
}

static void assert_gives_and_close(HANDLE file, const char *wanted) {
    char text[TEXT_SIZE] = "";
    DWORD count = 0;
    ck_assert(ReadFile(file, text, sizeof text - 1, &count, NULL) && CloseHandle(file));
    ck_assert_str_eq(text, wanted);
}

static void assert_holds(const wchar_t *path, const char *wanted) {
    assert_gives_and_close(open_file(path, GENERIC_READ, SHARE_ALL), wanted);
}

START_TEST(paths_are_utf8) {
    ck_assert(CreateDirectoryW(L"Цех.1", NULL));
    for (int round = 0; round < 2; round++) {
        ASSERT_OK(write_shop("Цех.1\\계획 é\U0001F527"));
        assert_holds(L"Цех.1\\계획 é\U0001F527", expected);
    }
    assert_reads("Цех.1/계획 é\U0001F527");
    ck_assert(DeleteFileW(L"Цех.1\\계획 é\U0001F527") && RemoveDirectoryW(L"Цех.1"));
}
END_TEST

START_TEST(a_path_may_be_longer_than_max_path) {
    char name[250] = "";
    memset(name, 'x', sizeof name - 1);
    wchar_t here[MAX_PATH], full[2 * MAX_PATH];
    ck_assert(GetCurrentDirectoryW(MAX_PATH, here) > 0);
    ck_assert_int_gt(swprintf(full, sizeof full / sizeof *full, L"\\\\?\\%ls\\%s", here, name),
                     MAX_PATH);
    ASSERT_OK(write_shop(name));
    ASSERT_OK(write_shop(name));
    assert_reads(name);
    ck_assert(DeleteFileW(full));
}
END_TEST

START_TEST(a_bad_path_is_refused_with_its_cause) {
    jssp_instance *none = NULL;
    ck_assert(CreateDirectoryW(L"folder.csv", NULL));
    static const char *const cases[][2] = {{"missing/plan.csv", "No such file"},
                                           {"folder.csv", "Is a directory"},
                                           {"S\xE4ge.csv", "the path is not UTF-8"},
                                           {"what?.csv", "Invalid name"}};
    for (int i = 0; i < COUNT(cases); i++) {
        const char *path = cases[i][0], *cause = cases[i][1];
        ASSERT_FAILS(jssp_schedule_check_path(path, &test_error), JSSP_ERROR_IO, cause);
        ASSERT_FAILS(write_shop(path), JSSP_ERROR_IO, cause);
        ASSERT_FAILS(jssp_instance_read_file(&none, path, NULL, &test_error), JSSP_ERROR_IO, cause);
    }
    ck_assert(RemoveDirectoryW(L"folder.csv"));
}
END_TEST

START_TEST(checking_a_path_changes_nothing) {
    ASSERT_OK(jssp_schedule_check_path("new.csv", &test_error));
    put_file(L"old.csv", "old");
    ASSERT_OK(jssp_schedule_check_path("old.csv", &test_error));
    assert_holds(L"old.csv", "old");
    ck_assert(DeleteFileW(L"old.csv"));
}
END_TEST

static DWORD file_index(const wchar_t *path) {
    BY_HANDLE_FILE_INFORMATION facts;
    HANDLE file = open_file(path, 0, SHARE_ALL);
    ck_assert(GetFileInformationByHandle(file, &facts) && CloseHandle(file));
    return facts.nFileIndexLow;
}

START_TEST(an_old_file_is_replaced_and_not_written_to) {
    put_file(L"shop.txt", "old");
    const DWORD old = file_index(L"shop.txt");
    ASSERT_OK(write_shop("shop.txt"));
    assert_holds(L"shop.txt", expected);
    ck_assert_uint_ne(file_index(L"shop.txt"), old);
}
END_TEST

static const char *const old_texts[] = {"old",
                                        "an old text that is a good deal longer than the new"};

START_TEST(a_hard_link_is_kept) {
    put_file(L"shop.txt", old_texts[_i]);
    ck_assert(CreateHardLinkW(L"link.txt", L"shop.txt", NULL));
    ASSERT_OK(write_shop("shop.txt"));
    assert_holds(L"link.txt", expected);
    ck_assert(DeleteFileW(L"link.txt"));
}
END_TEST

/* fopen() shares a file in this way. */
START_TEST(a_reader_that_forbids_replacing_sees_the_new_text) {
    put_file(L"shop.txt", old_texts[_i]);
    HANDLE reader = open_file(L"shop.txt", GENERIC_READ, FILE_SHARE_READ | FILE_SHARE_WRITE);
    ASSERT_OK(write_shop("shop.txt"));
    assert_gives_and_close(reader, expected);
}
END_TEST

/* A spreadsheet holds a file in this way. */
START_TEST(a_file_in_use_is_read_but_not_written) {
    put_file(L"shop.csv", "job,machine,duration\nA,saw,11\n");
    HANDLE sheet = open_file(L"shop.csv", GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ);
    assert_reads("shop.csv");
    ASSERT_FAILS(jssp_schedule_check_path("shop.csv", &test_error), JSSP_ERROR_IO,
                 "another program");
    ASSERT_FAILS(write_shop("shop.csv"), JSSP_ERROR_IO,
                 "shop.csv: cannot write: another program has the file open");
    assert_gives_and_close(sheet, "job,machine,duration\nA,saw,11\n");
    ck_assert(DeleteFileW(L"shop.csv"));
}
END_TEST

START_TEST(a_pipe_and_a_device_are_written_directly) {
    HANDLE pipe = CreateNamedPipeW(L"\\\\.\\pipe\\jssp", PIPE_ACCESS_INBOUND, PIPE_TYPE_BYTE, 1,
                                   TEXT_SIZE, TEXT_SIZE, 0, NULL);
    ck_assert(pipe != INVALID_HANDLE_VALUE);
    ASSERT_OK(write_shop("\\\\.\\pipe\\jssp"));
    assert_gives_and_close(pipe, expected);
    ASSERT_OK(write_shop("NUL"));
}
END_TEST

/* The bytes are from Python's codecs. */
static const struct {
    const char *encoding, *bytes, *name;
} encoded[] = {
    {"windows-1250", "\xA3\xF3\x64\x9F", "Łódź"},
    {"ISO-8859-2", "\xA3\xF3\x64\xBC", "Łódź"},
    {"koi8-r", "\xF7\xC1\xCC", "Вал"},
    {"Shift_JIS", "\x90\xF9\x94\xD5", "旋盤"},
    {"CP949", "\xC5\xE9", "톱"},
    {"GBK", "\xB3\xB5\xB4\xB2", "车床"},
};

START_TEST(encodings_have_the_names_that_iconv_gives_them) {
    char text[TEXT_SIZE];
    (void)snprintf(text, sizeof text, "job,machine,duration\r\nA,%s,3", encoded[_i].bytes);
    jssp_read_options *options = new_options();
    ASSERT_OK(jssp_read_options_set_encoding(options, encoded[_i].encoding, &test_error));
    jssp_instance *read = read_text(text, options);
    ck_assert_str_eq(jssp_instance_machine_name(read, 0), encoded[_i].name);
    jssp_instance_destroy(read);
    jssp_read_options_destroy(options);
}
END_TEST

START_TEST(the_processor_count_follows_the_affinity_mask) {
    SYSTEM_INFO system;
    DWORD_PTR own = 0, all = 0;
    GetSystemInfo(&system);
    ck_assert(GetProcessAffinityMask(GetCurrentProcess(), &own, &all));
    ck_assert(own != all || jssp_processor_count() == (int32_t)system.dwNumberOfProcessors);
    ck_assert(SetProcessAffinityMask(GetCurrentProcess(), own & (~own + 1)));
    ck_assert_int_eq(jssp_processor_count(), 1);
    ck_assert(SetProcessAffinityMask(GetCurrentProcess(), own));
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_checked_fixture(tests, enter_empty_folder, leave_folder);
    tcase_add_test(tests, paths_are_utf8);
    tcase_add_test(tests, a_path_may_be_longer_than_max_path);
    tcase_add_test(tests, a_bad_path_is_refused_with_its_cause);
    tcase_add_test(tests, checking_a_path_changes_nothing);
    tcase_add_test(tests, an_old_file_is_replaced_and_not_written_to);
    tcase_add_loop_test(tests, a_hard_link_is_kept, 0, COUNT(old_texts));
    tcase_add_loop_test(tests, a_reader_that_forbids_replacing_sees_the_new_text, 0,
                        COUNT(old_texts));
    tcase_add_test(tests, a_file_in_use_is_read_but_not_written);
    tcase_add_test(tests, a_pipe_and_a_device_are_written_directly);
    tcase_add_loop_test(tests, encodings_have_the_names_that_iconv_gives_them, 0, COUNT(encoded));
    tcase_add_test(tests, the_processor_count_follows_the_affinity_mask);
}
