//! CAMEL, and a dialect that is loaded at run time.

use gsm_cap::operations::InitialDpArg as PeerArg;
use ss7wire::inap::camel::InitialDpArg;

use super::contestant::{OURS, Sink, contestant};
use super::{Selection, Work, samples};

pub fn all(works: &mut Selection<'_>) {
    works.add("camel-three", "CAMEL InitialDPArg: read three", || {
        let inputs = &samples::camel_initial_dps();
        Work::new(contestant!(OURS, inputs, read_three))
            .against(contestant!("gsm_cap", inputs, read_three_gsm_cap), None)
            .against(contestant!("rasn", inputs, read_three_rasn), None)
    });
    #[cfg(feature = "modules")]
    works.add("loaded-parse", "Loaded InitialDPArg: parse", loaded);
}

fn read_three(octets: &[u8], sink: &mut impl Sink) {
    let idp = InitialDpArg::parse(octets).unwrap();
    sink.number(idp.service_key());
    sink.octets(idp.called_party_bcd_number().and_then(|number| number.as_slice()).unwrap_or_default());
    sink.octets(idp.imsi().and_then(|imsi| imsi.as_slice()).unwrap_or_default());
}

fn read_three_gsm_cap(octets: &[u8], sink: &mut impl Sink) {
    three_of_peer(&gsm_cap::decode(octets).unwrap(), sink);
}

/// The types of `gsm_cap`, without its search for dropped members.
fn read_three_rasn(octets: &[u8], sink: &mut impl Sink) {
    three_of_peer(&rasn_of_inap::ber::decode(octets).unwrap(), sink);
}

#[inline(always)]
fn three_of_peer(idp: &PeerArg, sink: &mut impl Sink) {
    sink.number(i64::try_from(&idp.service_key).unwrap());
    sink.octets(idp.called_party_bcd_number.as_deref().unwrap_or_default());
    sink.octets(idp.imsi.as_deref().unwrap_or_default());
}

/// The members that the samples have, from an operator's module.
#[cfg(feature = "modules")]
fn loaded() -> Work {
    use ss7wire::inap::{Type, cs2};

    fn parse(octets: &[u8], ty: &mut Type, sink: &mut impl Sink) {
        sink.parsed(&ty.parse(octets));
    }
    fn parse_built_in(octets: &[u8], sink: &mut impl Sink) {
        sink.parsed(&cs2::InitialDpArg::parse(octets));
    }
    let mut loader = ss7wire::modules::Loader::new();
    loader.add_text("initial-dp.asn", include_str!("initial-dp.asn"));
    let ty = loader.load_types().unwrap().into_iter().find(|ty| ty.name() == "InitialDPArg").unwrap();
    Work::new(contestant!(OURS, &samples::MIXED, ty, parse))
        .beside(contestant!("built-in", &samples::MIXED, parse_built_in), None)
}
