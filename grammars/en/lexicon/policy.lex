%! format 1

% Policies and laws

policy                       count_noun           POLICY.
"common agricultural policy" count_noun           POLICY.
"Common Agricultural Policy" count_noun           = common_agricultural_policy.
CAP                          mass_noun            POLICY.
"common market organization" count_noun           POLICY.
"common market organisation" count_noun           = common_market_organization.
"common organisation* of the market" count_noun           = common_market_organization.
program                      count_noun           POLICY.
programme                    count_noun           = program.
plan                         count_noun           POLICY  { doubt(3) }.
"action plan"                count_noun           POLICY.
strategy                     count_noun           POLICY.
scheme                       count_noun           POLICY.
regime                       count_noun           = scheme.
measure                      count_noun           POLICY.
reform                       count_noun           POLICY  < takes_of.
law                          count_noun           POLICY.
legislation                  mass_noun            POLICY.
"farm bill"                  count_noun           POLICY.
regulation                   count_noun           POLICY  < takes_on.
regulations                  plural_noun          POLICY  < takes_on.
directive                    count_noun           POLICY  < takes_on.
rule                         count_noun           POLICY.
standard                     count_noun           POLICY  { doubt(3) }.
criterion                    count_noun           POLICY.
provision                    count_noun           POLICY.
procedure                    count_noun           POLICY.
proposal                     count_noun           POLICY.
amendment                    count_noun           POLICY  < takes_to.
resolution                   count_noun           POLICY  < takes_on.
obligation                   count_noun           POLICY.
right                        count_noun           POLICY  { doubt(3) }.
guarantee                    count_noun           POLICY.
license                      count_noun           POLICY.
licence                      count_noun           = license.
permit                       count_noun           POLICY  { doubt(3) }.
certificate                  count_noun           POLICY.
exemption                    count_noun           POLICY.
derogation                   count_noun           POLICY  { inflects_like("price") }.
waiver                       count_noun           = derogation.
penalty                      count_noun           PRICE.
fine                         count_noun           PRICE  { doubt(3) }.
incentive                    count_noun           POLICY.
intervention                 mass_noun            POLICY.
"supply management"          mass_noun            POLICY.
deregulation                 mass_noun            POLICY.
liberalization               mass_noun            POLICY  < takes_of.
liberalisation               mass_noun            = liberalization  < takes_of.
protectionism                mass_noun            POLICY.
enlargement                  mass_noun            POLICY  < takes_of.
accession                    mass_noun            POLICY  < takes_of.
membership                   mass_noun            = accession  < takes_of.
Brexit                       mass_noun            POLICY.

% Trade policy

agreement                    count_noun           POLICY.
deal                         count_noun           = agreement.
accord                       count_noun           = agreement.
"trade agreement"            count_noun           POLICY.
"trade deal"                 count_noun           = trade_agreement.
"free trade agreement"       count_noun           POLICY.
FTA                          count_noun           = free_trade_agreement.
treaty                       count_noun           POLICY.
protocol                     count_noun           POLICY.
convention                   count_noun           POLICY.
compromise                   count_noun           POLICY.
partnership                  count_noun           POLICY.
negotiation                  count_noun           POLICY  < many, takes_on.
talks                        plural_noun          = negotiation  < takes_on.
ban                          count_noun           POLICY  < takes_on.
prohibition                  count_noun           = ban  < takes_on.
"import ban"                 count_noun           POLICY  < takes_on.
"export ban"                 count_noun           POLICY  < takes_on.
embargo                      count_noun           POLICY  < takes_on.
restriction                  count_noun           POLICY  < takes_on.
"import restriction"         count_noun           POLICY  < takes_on.
"export restriction"         count_noun           POLICY  < takes_on.
"trade barrier"              count_noun           POLICY.
"barrier* to trade"          count_noun           = trade_barrier.
sanction                     count_noun           POLICY  < takes_on.
moratorium                   count_noun           POLICY  < takes_on.
retaliation                  mass_noun            POLICY.
dumping                      mass_noun            ACTIVITY.
tariff                       count_noun           PRICE  < takes_on.
"customs duty"               count_noun           = tariff  < takes_on.
duty                         count_noun           = tariff  < takes_on.
"import duty"                count_noun           PRICE  < takes_on.
"import tariff"              count_noun           = import_duty  < takes_on.
"export duty"                count_noun           PRICE  < takes_on.
"export tax"                 count_noun           = export_duty  < takes_on.
"retaliatory tariff"         count_noun           PRICE  < takes_on.
"antidumping duty"           count_noun           PRICE  < takes_on.
"anti-dumping duty"          count_noun           = antidumping_duty  < takes_on.
"countervailing duty"        count_noun           PRICE  < takes_on.
tax                          count_noun           PRICE  < takes_on.
"income tax"                 count_noun           PRICE  < takes_on.
"carbon tax"                 count_noun           PRICE  < takes_on.
VAT                          mass_noun            PRICE  < takes_on.
"value-added tax"            count_noun           = VAT  < takes_on.

% Public support

subsidy                      count_noun           BALANCE.
"export subsidy"             count_noun           BALANCE.
"export refund"              count_noun           BALANCE.
refund                       count_noun           BALANCE.
aid                          mass_noun            BALANCE.
assistance                   mass_noun            = aid.
"food aid"                   mass_noun            BALANCE.
"state aid"                  mass_noun            BALANCE.
payment                      count_noun           BALANCE.
"direct payment"             count_noun           BALANCE.
compensation                 mass_noun            BALANCE.
