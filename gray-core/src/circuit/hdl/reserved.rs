//! Words that some tool does not take as a name, parted by spaces.

/// The keywords of Verilog and SystemVerilog, since tools often read one as the other.
pub const VERILOG: &str = "accept_on alias always always_comb always_ff always_latch and assert \
assign assume automatic before begin bind bins binsof bit bool break buf bufif0 bufif1 byte case \
casex casez cell chandle checker class clocking cmos config const constraint context continue cover \
covergroup coverpoint cross deassign default defparam design disable dist do edge else end endcase \
endchecker endclass endclocking endconfig endfunction endgenerate endgroup endinterface endmodule \
endpackage endprimitive endprogram endproperty endsequence endspecify endtable endtask enum event \
eventually expect export extends extern final first_match for force foreach forever fork forkjoin \
function generate genvar global highz0 highz1 if iff ifnone ignore_bins illegal_bins implements \
implies import incdir include initial inout input inside instance int integer interconnect interface \
intersect join join_any join_none large let liblist library local localparam logic longint \
macromodule matches medium modport module nand negedge nettype new nexttime nmos nor \
noshowcancelled not notif0 notif1 null or output package packed parameter pmos posedge primitive \
priority program property protected pull0 pull1 pulldown pullup pulsestyle_ondetect \
pulsestyle_onevent pure rand randc randcase randsequence rcmos real realtime ref reg reject_on \
release repeat restrict return rnmos rpmos rtran rtranif0 rtranif1 s_always s_eventually s_nexttime \
s_until s_until_with scalared sequence shortint shortreal showcancelled signed small soft solve \
specify specparam static string strong strong0 strong1 struct super supply0 supply1 sync_accept_on \
sync_reject_on table tagged task this throughout time timeprecision timeunit tran tranif0 tranif1 \
tri tri0 tri1 triand trior trireg type typedef union unique unique0 unsigned until until_with \
untyped use uwire var vectored virtual void wait wait_order wand weak weak0 weak1 while wildcard \
wire with within wone wor wreal xnor xor";

/// SystemVerilog's built-in classes, which Verilator reads as types where a net's name should be.
pub const VERILOG_CLASSES: &str = "mailbox process semaphore";

/// Words of C++ and SystemC. They are legal in Verilog, but Verilator warns of a port that has one.
pub const CPP: &str = "abort alignas alignof and_eq asm atomic_cancel atomic_commit \
atomic_noexcept auto bit_vector bitand bitor catch cdecl char char8_t char16_t char32_t co_await \
co_return co_yield compl complex concept const_cast const_iterator consteval constexpr constinit \
decltype delete deque double dynamic_cast explicit false far float friend goto huge inline \
interrupt iterator list long map mutable namespace near noexcept not_eq nullptr operator or_eq \
override pascal private public queue reference register reinterpret_cast requires sc_clock sc_in \
sc_inout sc_out sc_signal sensitive sensitive_neg sensitive_pos set short sizeof stack \
static_assert static_cast switch synchronized template thread_local throw transaction_safe \
transaction_safe_dynamic true try type_info typeid typename uint16_t uint32_t uint8_t using vector \
volatile wchar_t xor_eq";

/// The keywords of VHDL-2008, then the library names that a name of ours would hide.
pub const VHDL: &str = "abs access after alias all and architecture array assert assume \
assume_guarantee attribute begin block body buffer bus case component configuration constant \
context cover default disconnect downto else elsif end entity exit fairness file for force function \
generate generic group guarded if impure in inertial inherit inout is label library linkage literal \
loop map mod nand new next nor not null of on open or others out package parameter port postponed \
procedure process property protected pure range record register reject release rem report restrict \
restrict_guarantee return rol ror select sequence severity shared signal sla sll sra srl strong \
subtype then to transport type unaffected units until use variable vmode vprop vunit wait when \
while with xnor xor \
ieee std work std_logic std_logic_vector rising_edge falling_edge";

/// What Logisim-evolution takes for the keywords of VHDL and Verilog.
pub const LOGISIM: &str = "abs access after alias all always and architecture array assert assign \
attribute automatic begin block body buf buffer bufif0 bufif1 bus case casex casez cell cmos \
component config configuration constant deassign default defparam design disable disconnect downto \
edge else elsif end endcase endconfig endfunction endgenerate endif endmodule endprimitive \
endprocess endspecify endtable endtask entity event exit file for force forever fork function \
generate generic genvar group guarded highz0 highz1 if ifnone impure in incdir include inertial \
initial inout input instance integer is join label large liblist library linkage literal \
localparam loop macromodule map medium mod module nand negedge new next nmos nor noshowcancelled \
not notif0 notif1 null of on open or others out output package parameter pmos port posedge \
postponed primitive procedure process pull0 pull1 pulldown pullup pulsestyle_ondetect \
pulsestyle_onevent pure range rcmos real realtime record reg register reject release rem repeat \
report return rnmos rol ror rpmos rtran rtranif0 rtranif1 scalared select severity shared \
showcancelled signal signed sla sll small specify specparam sra srl strong0 strong1 subtype \
supply0 supply1 table task then time to tran tranif0 tranif1 transport tri tri0 tri1 triand trior \
trireg type unaffected units unsigned until use uwire variable vectored wait wand weak0 weak1 when \
while wire with wor xnor xor";
