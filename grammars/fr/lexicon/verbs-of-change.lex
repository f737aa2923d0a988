%! format 1

% Rising

augmenter                    change_verb          MOVEMENT.
progresser                   change_verb          = augmenter.
progresser                   change_verb          progresser_v: COURSE  { doubt(9) }.
avancer                      change_verb          = progresser_v  { arg1 is FLOW|ACTIVITY|PERIOD, doubt(2) }.
monter                       change_verb          = augmenter  < with_avoir.
monter                       change_verb          = augmenter  { with_etre = yes }.
accroître                    change_verb          = augmenter  < pronominal  { form("pp1", "accru"), form("pp2", "accrue"), form("pp3", "accrus"), form("pp4", "accrues"), avoid(1) }.
apprécier                    change_verb          = augmenter  < pronominal  { avoid(2) }.
renchérir                    change_verb          = augmenter  { avoid(2) }.
renchérir                    change_verb          = augmenter  < pronominal  { avoid(2) }.
hisser                       change_verb          = augmenter  < pronominal  { avoid(3) }.
élever                       intransitive         = augmenter  < pronominal  { doubt(6), avoid(3) }.
croître                      change_verb          MOVEMENT.
gagner                       active_verb          MOVEMENT  { subject = arg1, needs(c1, arg2), marked(c1, ""), allows(c2, arg3, figure), marked(c2, "à"), sem.voice = active }.
bondir                       change_verb          MOVEMENT.
grimper                      change_verb          MOVEMENT.
envoler                      change_verb          s'envoler: MOVEMENT  < pronominal.
flamber                      change_verb          = s'envoler.
exploser                     change_verb          = s'envoler.
"monter* en flèche"          change_verb          = s'envoler  { with_etre = yes }.
rebondir                     change_verb          COURSE.
redresser                    change_verb          se_redresser: COURSE  < pronominal.
remonter                     change_verb          = se_redresser  < with_avoir.
remonter                     change_verb          = se_redresser  { with_etre = yes }.
reprendre                    change_verb          = se_redresser  < pronominal.
ressaisir                    change_verb          = se_redresser  < pronominal.
rétablir                     change_verb          = se_redresser  < pronominal.
repartir                     change_verb          = se_redresser  { doubt(2) }.
"repartir* à la hausse"      change_verb          COURSE  { with_etre = yes }.
"orienter* à la hausse"      change_verb          = repartir_à_la_hausse  < pronominal.
"tendre* à la hausse"        change_verb          MOVEMENT.
"évoluer* à la hausse"       change_verb          = tendre_à_la_hausse.
renforcer                    change_verb          se_renforcer: MOVEMENT  < pronominal.
raffermir                    change_verb          se_raffermir: MOVEMENT  < pronominal.
affermir                     change_verb          = se_raffermir  < pronominal.
améliorer                    change_verb          s'améliorer: MOVEMENT  < pronominal.
accélérer                    change_verb          s'accélérer: COURSE  < pronominal.
accélérer                    change_verb          = s'accélérer.
creuser                      change_verb          se_creuser: MOVEMENT  < pronominal.
élargir                      change_verb          = se_creuser  < pronominal.
intensifier                  change_verb          s'intensifier: MOVEMENT  < pronominal.
accentuer                    change_verb          = s'intensifier  < pronominal.
amplifier                    change_verb          = s'intensifier  < pronominal.
doubler                      change_verb          MOVEMENT.
"faire* plus que doubler"    change_verb          MOVEMENT  { form = finite|ing, sem.polarity = positive, sem.voice = active }.
"plus que doubler*"          change_verb          = faire_plus_que_doubler  { form = base|participle, avoid(-4) }.
tripler                      change_verb          MOVEMENT.
quadrupler                   change_verb          MOVEMENT.
accumuler                    change_verb          s'accumuler: MOVEMENT  < pronominal.
étoffer                      change_verb          = croître  < pronominal.
gonfler                      change_verb          MOVEMENT.
multiplier                   change_verb          se_multiplier: MOVEMENT  < pronominal.
culminer                     change_verb          MOVEMENT.

% Falling

baisser                      change_verb          MOVEMENT.
diminuer                     change_verb          = baisser.
reculer                      change_verb          = baisser.
replier                      change_verb          = baisser  < pronominal.
rétracter                    change_verb          = baisser  < pronominal  { avoid(3) }.
régresser                    change_verb          = baisser  { avoid(1) }.
décroître                    change_verb          = baisser  { form("pp1", "décru"), form("pp2", "décrue"), form("pp3", "décrus"), form("pp4", "décrues"), avoid(1) }.
décliner                     change_verb          = baisser  { avoid(1) }.
descendre                    change_verb          = baisser  { avoid(2) }.
réduire                      change_verb          = baisser  < pronominal  { avoid(1) }.
amenuiser                    change_verb          = baisser  < pronominal  { avoid(2) }.
refluer                      change_verb          = baisser  { avoid(2) }.
amoindrir                    change_verb          = baisser  < pronominal  { avoid(2) }.
chuter                       change_verb          MOVEMENT.
décrocher                    change_verb          = chuter.
dégringoler                  change_verb          = chuter.
tomber                       change_verb          = chuter.
perdre                       active_verb          MOVEMENT  { subject = arg1, needs(c1, arg2), marked(c1, ""), allows(c2, arg3, figure), marked(c2, "à"), sem.voice = active }.
céder                        active_verb          = perdre  { subject = arg1, needs(c1, arg2), marked(c1, ""), allows(c2, arg3, figure), marked(c2, "à"), sem.voice = active }.
fléchir                      change_verb          MOVEMENT.
effriter                     change_verb          = fléchir  < pronominal.
glisser                      change_verb          = fléchir.
infléchir                    change_verb          = fléchir  < pronominal.
détendre                     change_verb          se_détendre: MOVEMENT  < pronominal.
retomber                     change_verb          MOVEMENT  { with_etre = yes }.
redescendre                  change_verb          = retomber  { with_etre = yes }.
plonger                      change_verb          MOVEMENT.
effondrer                    change_verb          s'effondrer: MOVEMENT  < pronominal.
écrouler                     change_verb          = s'effondrer  < pronominal.
"repartir* à la baisse"      change_verb          COURSE  { with_etre = yes }.
"orienter* à la baisse"      change_verb          = repartir_à_la_baisse  < pronominal.
"tendre* à la baisse"        change_verb          MOVEMENT.
"évoluer* à la baisse"       change_verb          = tendre_à_la_baisse.
affaiblir                    change_verb          s'affaiblir: MOVEMENT  < pronominal.
faiblir                      change_verb          = s'affaiblir.
déprécier                    change_verb          se_déprécier: MOVEMENT  < pronominal.
contracter                   change_verb          se_contracter: MOVEMENT  < pronominal.
rétrécir                     change_verb          se_rétrécir: MOVEMENT  < pronominal.
resserrer                    change_verb          se_resserrer: MOVEMENT  < pronominal.
tendre                       change_verb          = se_resserrer  < pronominal.
ralentir                     change_verb          COURSE.
décélérer                    change_verb          = ralentir.
ralentir                     change_verb          = ralentir  < pronominal.
modérer                      change_verb          se_modérer: MOVEMENT  < pronominal.
atténuer                     change_verb          = se_modérer  < pronominal.
tasser                       change_verb          = se_modérer  < pronominal.
estomper                     change_verb          s'estomper: MOVEMENT  < pronominal.
essouffler                   change_verb          = s'estomper  < pronominal.
résorber                     change_verb          = s'estomper  < pronominal.
dissiper                     change_verb          = s'estomper  < pronominal.
dégrader                     change_verb          se_dégrader: MOVEMENT  < pronominal.
détériorer                   change_verb          = se_dégrader  < pronominal.
aggraver                     change_verb          s'aggraver: MOVEMENT  < pronominal.
empirer                      change_verb          = s'aggraver.
éroder                       change_verb          s'éroder: MOVEMENT  < pronominal.
"diminuer* de moitié"        change_verb          MOVEMENT.

% Neither rising nor falling

stabiliser                   change_verb          se_stabiliser: COURSE  < pronominal.
maintenir                    change_verb          se_maintenir: COURSE  < pronominal.
stagner                      change_verb          COURSE.
"marquer* le pas"            change_verb          = stagner.
plafonner                    change_verb          COURSE.
évoluer                      change_verb          MOVEMENT.
changer                      change_verb          = évoluer.
varier                       change_verb          MOVEMENT  { doubt(5) }.
fluctuer                     change_verb          MOVEMENT.
inverser                     intransitive         s'inverser: MOVEMENT  < pronominal.
retourner                    intransitive         = s'inverser  < pronominal.
normaliser                   intransitive         se_normaliser: MOVEMENT  < pronominal.
diverger                     intransitive         MOVEMENT.
converger                    intransitive         MOVEMENT.
"toucher* le fond"           intransitive         MOVEMENT.

% Revising a figure

"revoir* à la hausse"        transitive           ADJUSTMENT.
"réviser* à la hausse"       transitive           = revoir_à_la_hausse.
"revoir* en hausse"          transitive           = revoir_à_la_hausse.
"réviser* en hausse"         transitive           = revoir_à_la_hausse.
"corriger* à la hausse"      transitive           = revoir_à_la_hausse.
"ajuster* à la hausse"       transitive           = revoir_à_la_hausse.
"revoir* à la baisse"        transitive           ADJUSTMENT.
"réviser* à la baisse"       transitive           = revoir_à_la_baisse.
"revoir* en baisse"          transitive           = revoir_à_la_baisse.
"réviser* en baisse"         transitive           = revoir_à_la_baisse.
"corriger* à la baisse"      transitive           = revoir_à_la_baisse.
"ajuster* à la baisse"       transitive           = revoir_à_la_baisse.
relever                      transitive           ADJUSTMENT.
rehausser                    transitive           = relever.
majorer                      transitive           = relever.
abaisser                     transitive           ADJUSTMENT.
ajuster                      transitive           ADJUSTMENT.
réviser                      transitive           ADJUSTMENT.
revoir                       transitive           = réviser.
réévaluer                    transitive           = réviser.
actualiser                   transitive           ADJUSTMENT.
"mettre* à jour"             transitive           = actualiser.
corriger                     transitive           ADJUSTMENT.
rectifier                    transitive           = corriger.
modifier                     transitive           ADJUSTMENT.
resserrer                    transitive           ADJUSTMENT.
élargir                      transitive           ADJUSTMENT.
arrondir                     transitive           ADJUSTMENT.

% Changing a quantity

accroître                    transitive           ADJUSTMENT  { form("pp1", "accru"), form("pp2", "accrue"), form("pp3", "accrus"), form("pp4", "accrues") }.
augmenter                    transitive           = accroître  { doubt(3) }.
"faire* grimper"             transitive           ADJUSTMENT  { sem.voice = active }.
"faire* monter"              transitive           = faire_grimper.
"faire* augmenter"           transitive           = faire_grimper.
"faire* progresser"          transitive           = faire_grimper.
"tirer* vers le haut"        transitive           = faire_grimper.
tirer                        particle_verb        = faire_grimper  { c2.marker = "à la hausse", avoid(4) }.
tirer                        particle_verb        = faire_grimper  { c2.marker = "vers le haut", avoid(4) }.
"tirer* à la hausse"         transitive           = faire_grimper.
renchérir                    transitive           = faire_grimper  { doubt(2) }.
stimuler                     transitive           stimuler_quantité: ADJUSTMENT  { arg2 is FLOW|ACTIVITY|SECTOR|MARKET, doubt(2) }.
réduire                      transitive           ADJUSTMENT.
diminuer                     transitive           = réduire  { doubt(3) }.
amoindrir                    transitive           = réduire.
amputer                      transitive           = réduire.
comprimer                    transitive           = réduire.
"faire* baisser"             transitive           ADJUSTMENT  { sem.voice = active }.
"faire* reculer"             transitive           = faire_baisser.
"faire* chuter"              transitive           = faire_baisser.
"faire* retomber"            transitive           = faire_baisser.
"faire* diminuer"            transitive           = faire_baisser.
"tirer* vers le bas"         transitive           = faire_baisser.
tirer                        particle_verb        = faire_baisser  { c2.marker = "à la baisse", avoid(4) }.
tirer                        particle_verb        = faire_baisser  { c2.marker = "vers le bas", avoid(4) }.
"tirer* à la baisse"         transitive           = faire_baisser.
sabrer                       transitive           ADJUSTMENT.
doubler                      transitive           doubler_t: ADJUSTMENT  { doubt(2) }.
tripler                      transitive           tripler_t: ADJUSTMENT  { doubt(2) }.
améliorer                    transitive           ADJUSTMENT.
renforcer                    transitive           ADJUSTMENT.
conforter                    transitive           = renforcer.
raffermir                    transitive           = renforcer.
affaiblir                    transitive           ADJUSTMENT.
fragiliser                   transitive           = affaiblir.
ralentir                     transitive           ralentir_t: ADJUSTMENT  { doubt(6) }.
accélérer                    transitive           accélérer_t: ADJUSTMENT  { doubt(2) }.
stabiliser                   transitive           ADJUSTMENT.
maintenir                    transitive           HOLDING.
conserver                    transitive           = maintenir.
garder                       transitive           = maintenir.
reconduire                   transitive           = maintenir.
creuser                      transitive           ADJUSTMENT.
éroder                       transitive           ADJUSTMENT.
rétablir                     transitive           ADJUSTMENT.
restaurer                    transitive           = rétablir.
reconstituer                 transitive           ADJUSTMENT.
épuiser                      transitive           ADJUSTMENT.
plafonner                    transitive           plafonner_t: ADJUSTMENT  { doubt(3) }.
fixer                        transitive           ADJUSTMENT.
ramener                      transitive           ADJUSTMENT.
gonfler                      transitive           gonfler_t: ADJUSTMENT  { doubt(2) }.
maximiser                    transitive           ADJUSTMENT.
minimiser                    transitive           ADJUSTMENT.
résister                     change_verb          résister_cours: MOVEMENT  { doubt(3) }.
