//! The calling party's category.

use crate::format::{Fixed, Head, Subfield, accessors, builder, code_point, view};

code_point! {
    /// The kinds of caller (Q.2763 7.20). 6 to 8 are languages by agreement, and 9 and 224 to 254 are for national use.
    pub struct CategoryCode(u8) {
        UNKNOWN = 0 => "unknown",
        OPERATOR_FRENCH = 1 => "operator_french",
        OPERATOR_ENGLISH = 2 => "operator_english",
        OPERATOR_GERMAN = 3 => "operator_german",
        OPERATOR_RUSSIAN = 4 => "operator_russian",
        OPERATOR_SPANISH = 5 => "operator_spanish",
        ORDINARY = 10 => "ordinary",
        PRIORITY = 11 => "priority",
        DATA_CALL = 12 => "data_call",
        TEST_CALL = 13 => "test_call",
        /// Only in ISUP.
        EMERGENCY_PREFERENCE = 14 => "emergency_preference",
        PAYPHONE = 15 => "payphone",
        /// Only in ISUP.
        MOBILE_AT_HOME = 16 => "mobile_at_home",
        /// Only in ISUP.
        MOBILE_ROAMING = 17 => "mobile_roaming",
    }
    assigned 6..=9, 0xE0..=0xFE;
}

const CATEGORY: Subfield = Subfield::code("category", 0, 0xFF, &CategoryCode::TABLE).required();
const LAYOUT: Fixed<1> = Fixed::new("calling_partys_category", &[CATEGORY]);
const BROADBAND: Fixed<1> = Fixed::new(LAYOUT.name, &[CATEGORY.without(&[14, 16, 17])]);

view! {
    /// The calling party's category (Q.2763 7.20).
    ///
    /// ```text
    /// octet 1   8-1 category
    /// ```
    #[doc(alias = "CallingPartysCategory")]
    pub struct Category: Fixed<1> = LAYOUT, broadband = BROADBAND;
}

builder! {
    pub struct CategoryBuilder { head: Head<1> }
    /// A builder for this kind of caller.
    pub fn Category::builder(category: CategoryCode);
}

accessors! {
    Category, CategoryBuilder;
    /// The kind of caller.
    category: CategoryCode = CATEGORY;
}
