//! Reading and building an InitialDPArg.

use ss7wire::Encode;
use ss7wire::inap::cs2::{self, InitialDpArg};

use super::contestant::{OURS, Sink, buffer, contestant, keep};
use super::peers::{with_asn1, with_rasn};
use super::samples::MIXED;
use super::{Selection, Work, walks};

pub fn reading(works: &mut Selection<'_>) {
    works.add("idp-three", "InitialDPArg: read three", || {
        Work::new(contestant!(OURS, &MIXED, read_three))
            .against(contestant!("inap", &MIXED, read_three_inap), 22.0)
            .against(contestant!("rasn", &MIXED, read_three_rasn), 12.0)
            .against(contestant!("asn1", &MIXED, read_three_asn1), None)
    });
    works.add("idp-every", "InitialDPArg: read all", || {
        Work::new(contestant!(OURS, &MIXED, read_every))
            .against(contestant!("rasn", &MIXED, read_every_rasn), None)
    });
    works.add("idp-parse", "InitialDPArg: parse", || {
        Work::new(contestant!(OURS, &MIXED, parse)).beside(walks::elements(&MIXED), 1.25).in_instructions()
    });
}

pub fn building(works: &mut Selection<'_>) {
    works.add("idp-build", "InitialDPArg: build", || {
        let inputs: Vec<_> = MIXED.iter().map(|octets| keep(values(octets))).collect();
        Work::new(contestant!(OURS, &inputs, buffer(), build))
            .against(contestant!("rasn", &inputs, buffer(), build_rasn), 6.0)
            .beside(contestant!("only looking", &inputs, look), None)
    });
}

fn parse(octets: &[u8], sink: &mut impl Sink) {
    sink.parsed(&InitialDpArg::parse(octets));
}

/// What a service needs to route a call. A number may be absent, in the mixed set.
#[inline(always)]
fn three(sink: &mut impl Sink, key: impl Into<i64>, called: Option<&[u8]>, calling: Option<&[u8]>) {
    sink.number(key);
    sink.octets(called.unwrap_or_default());
    sink.octets(calling.unwrap_or_default());
}

fn read_three(octets: &[u8], sink: &mut impl Sink) {
    let idp = InitialDpArg::parse(octets).unwrap();
    let called = idp.called_party_number().and_then(|number| number.as_slice());
    let calling = idp.calling_party_number().and_then(|number| number.as_slice());
    three(sink, idp.service_key().unwrap(), called, calling);
}

fn read_three_inap(octets: &[u8], sink: &mut impl Sink) {
    let idp: inap::operations::InitialDpArg = inap::decode(octets).unwrap();
    let key = i64::try_from(&idp.service_key).unwrap();
    three(sink, key, idp.called_party_number.as_deref(), idp.calling_party_number.as_deref());
}

fn read_three_rasn(octets: &[u8], sink: &mut impl Sink) {
    let idp = values(octets);
    three(sink, idp.service_key, idp.called_party_number.as_deref(), idp.calling_party_number.as_deref());
}

fn read_three_asn1(octets: &[u8], sink: &mut impl Sink) {
    let idp: with_asn1::InitialDpArg<'_> = asn1::parse_single(octets).unwrap();
    three(sink, idp.service_key, idp.called_party_number, idp.calling_party_number);
}

/// Applies `$octets`, `$code` or `$other` to each optional member that every contestant has, in wire order.
/// Extensions are left out, as no sample has any.
macro_rules! each_member {
    ($octets:ident, $code:ident, $other:ident) => {
        $octets!(dialled_digits);
        $octets!(called_party_number);
        $octets!(calling_party_number);
        $octets!(calling_party_business_group_id);
        $octets!(calling_partys_category);
        $octets!(calling_party_subaddress);
        $code!(cg_encountered);
        $octets!(ip_ssp_capabilities);
        $octets!(ip_available);
        $octets!(location_number);
        $other!(misc_call_info);
        $octets!(original_called_party_id);
        $octets!(service_profile_identifier);
        $code!(terminal_type);
        $code!(trigger_type);
        $octets!(high_layer_compatibility);
        $octets!(service_interaction_indicators);
        $octets!(additional_calling_party_number);
        $octets!(forward_call_indicators);
        $other!(bearer_capability);
        $code!(event_type_bcsm);
        $octets!(redirecting_party_id);
        $octets!(redirection_information);
    };
}

fn read_every(octets: &[u8], sink: &mut impl Sink) {
    let idp = InitialDpArg::parse(octets).unwrap();
    macro_rules! octets {
        ($member:ident) => {
            if let Some(string) = idp.$member() {
                sink.octets(string.as_slice().unwrap());
            }
        };
    }
    macro_rules! code {
        ($member:ident) => {
            if let Some(code) = idp.$member() {
                sink.number(code.value());
            }
        };
    }
    macro_rules! other {
        (misc_call_info) => {
            if let Some(info) = idp.misc_call_info() {
                sink.number(info.message_type().value());
                sink.number(info.dp_assignment().map_or(-1, |code| code.value()));
            }
        };
        (bearer_capability) => {
            match idp.bearer_capability().map(|bearer| bearer.choice()) {
                Some(cs2::BearerCapabilityChoice::BearerCap(string)) => {
                    sink.octets(string.as_slice().unwrap())
                }
                Some(cs2::BearerCapabilityChoice::Tmr(string)) => sink.octets(string.as_slice().unwrap()),
                _ => {}
            }
        };
    }
    sink.number(idp.service_key().unwrap());
    each_member!(octets, code, other);
}

fn read_every_rasn(octets: &[u8], sink: &mut impl Sink) {
    use with_rasn::BearerCapability::{BearerCap, Tmr};
    let idp = values(octets);
    macro_rules! octets {
        ($member:ident) => {
            if let Some(string) = &idp.$member {
                sink.octets(string);
            }
        };
    }
    macro_rules! code {
        ($member:ident) => {
            if let Some(code) = idp.$member {
                sink.number(code as i32);
            }
        };
    }
    macro_rules! other {
        (misc_call_info) => {
            if let Some(info) = &idp.misc_call_info {
                sink.number(info.message_type as i32);
                sink.number(info.dp_assignment.map_or(-1, |code| code as i32));
            }
        };
        (bearer_capability) => {
            if let Some(BearerCap(string) | Tmr(string)) = &idp.bearer_capability {
                sink.octets(string);
            }
        };
    }
    sink.number(idp.service_key);
    each_member!(octets, code, other);
}

/// The members as owned values. Our builder starts from these too, so both sides learn at run time
/// which members there are.
#[inline(always)]
pub fn values(octets: &[u8]) -> with_rasn::InitialDpArg {
    rasn::ber::decode(octets).unwrap()
}

/// As rasn reads it.
pub fn service_key(octets: &[u8]) -> u32 {
    values(octets).service_key
}

pub fn builder(values: &with_rasn::InitialDpArg) -> impl Encode {
    InitialDpArg::build(move |idp| {
        macro_rules! octets {
            ($member:ident) => {
                if let Some(string) = &values.$member {
                    idp.$member(&string[..]);
                }
            };
        }
        macro_rules! code {
            ($member:ident) => {
                if let Some(code) = values.$member {
                    idp.$member((code as i32).into());
                }
            };
        }
        macro_rules! other {
            (misc_call_info) => {
                if let Some(given) = &values.misc_call_info {
                    idp.misc_call_info(cs2::MiscCallInfo::build(|info| {
                        info.message_type((given.message_type as i32).into());
                        match given.dp_assignment {
                            Some(code) => info.dp_assignment((code as i32).into()),
                            None => info,
                        }
                    }));
                }
            };
            (bearer_capability) => {
                if let Some(given) = &values.bearer_capability {
                    idp.bearer_capability(cs2::BearerCapability::build(|bearer| match given {
                        with_rasn::BearerCapability::BearerCap(string) => bearer.bearer_cap(&string[..]),
                        with_rasn::BearerCapability::Tmr(string) => bearer.tmr(&string[..]),
                    }));
                }
            };
        }
        idp.service_key(values.service_key);
        each_member!(octets, code, other);
        idp
    })
}

fn build(values: &with_rasn::InitialDpArg, buffer: &mut [u8], sink: &mut impl Sink) {
    sink.octets(builder(values).encode(buffer).unwrap());
}

/// Less than any builder must do: it finds which members there are, touches each, and writes nothing.
fn look(values: &with_rasn::InitialDpArg, sink: &mut impl Sink) {
    macro_rules! octets {
        ($member:ident) => {
            if let Some(string) = &values.$member {
                sink.number(string[0]);
            }
        };
    }
    macro_rules! other {
        ($member:ident) => {
            if values.$member.is_some() {
                sink.number(1);
            }
        };
    }
    each_member!(octets, other, other);
}

fn build_rasn(values: &with_rasn::InitialDpArg, buffer: &mut Vec<u8>, sink: &mut impl Sink) {
    rasn::ber::encode_buf(values, buffer).unwrap();
    sink.octets(buffer);
}
