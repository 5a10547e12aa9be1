// The tests of all that does not allocate.
#include "support.h"

int main(void) {
    test_bisup();
    test_procedure();
    test_tcap();
    test_fields();
    test_names();
    test_routes();
    test_misuse();
    test_damage();
    test_abi();
    return conclude();
}
