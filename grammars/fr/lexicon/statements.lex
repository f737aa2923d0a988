%! format 1
% What is said, written, asked and intended.

% Documents and talk
entrevue                     count_noun           INFORMATION.
témoignage                   count_noun           INFORMATION.
télex                        count_noun           INFORMATION  < masculine.
ébauche                      count_noun           INFORMATION.
pétition                     count_noun           INFORMATION.
plainte                      count_noun           INFORMATION.
allégation                   count_noun           INFORMATION.
suggestion                   count_noun           INFORMATION.
notification                 count_noun           INFORMATION.
assurance                    count_noun           assurance_n: INFORMATION  { doubt(12) }.
démenti                      count_noun           INFORMATION.
idée                         count_noun           INFORMATION.
conviction                   count_noun           INFORMATION.
critiques                    plural_noun          INFORMATION  < feminine.
"ordre du jour"              count_noun           INFORMATION.
sondage                      count_noun           INFORMATION.
décompte                     count_noun           INFORMATION.
promesse                     count_noun           INFORMATION.
demande                      count_noun           demande_n: INFORMATION  { doubt(12) }.
appel                        count_noun           INFORMATION.
affirmation                  count_noun           INFORMATION.
"attente du marché"          count_noun           ESTIMATE  < many.
magazine                     count_noun           INFORMATION.
éditorial                    count_noun           INFORMATION.
"offre* contractuelle*"      count_noun           INFORMATION.

% Saying
nier                         saying_verb          SAYING  { c1.wants = subjunctive }.
soutenir                     saying_verb          soutenir_v: SAYING  { doubt(6) }.
déplorer                     saying_verb          SAYING  { c1.wants = subjunctive }.
alléguer                     saying_verb          SAYING.
répéter                      saying_verb          répéter_v: SAYING  { doubt(6) }.
répondre                     saying_verb          SAYING  { doubt(6) }.
témoigner                    saying_verb          SAYING  { doubt(6) }.
convenir                     saying_verb          SAYING  { doubt(6) }.
déclarer                     active_verb          déclarer_à: COMMITMENT
    { subject = arg1, needs(c1, arg2), marked(c1, "à"),
      c2[kind = clause, ref = arg3, optional = no, wants = indicative] }.
apprendre                    saying_verb          SAYING.
soupçonner                   saying_verb          SAYING.
douter                       saying_verb          SAYING  { c1.wants = subjunctive }.
écrire                       saying_verb          SAYING.
craindre                     saying_verb          craindre_v: SAYING  { c1.wants = subjunctive, doubt(6) }.

% Intending and urging
proposer                     control_verb         proposer_v: INTENTION  { c1.marker = "de", doubt(6) }.
convaincre                   persuading_verb      ENABLING  { c2.marker = "de" }.
charger                      persuading_verb      charger_v: ENABLING  { c2.marker = "de", doubt(6) }.
presser                      persuading_verb      ENABLING  { c2.marker = "de" }.
conseiller                   permitting_verb      conseiller_v: ENABLING  { doubt(6) }.
ordonner                     permitting_verb      ENABLING.
empresser                    control_verb         INTENTION  < pronominal  { c1.marker = "de" }.
