%! format 1
% Handling, moving and harming goods and trade.

% Handling goods
réserver                     transitive           DEALING.
troquer                      transitive           DEALING.
adjuger                      transitive           DEALING  { arg2 is GOODS|AMOUNT }.
accaparer                    transitive           DEALING.
rationner                    transitive           DEALING.
saisir                       transitive           DEALING.
céder                        transitive           DEALING  { doubt(6) }.
manutentionner               transitive           DEALING.
transborder                  transitive           DEALING.
fumiger                      transitive           DEALING.
dénaturer                    transitive           DEALING.
prêter                       transitive           DEALING.
devoir                       transitive           devoir_v: DEALING  < state  { doubt(6) }.
rembourser                   transitive           DEALING.
économiser                   transitive           DEALING.
"prendre* livraison"         prepositional        DEALING  { c1.marker = "de" }.
débloquer                    transitive           DEALING  { arg2 is GOODS|AMOUNT }.
refuser                      transitive           DEALING  { doubt(12) }.
accepter                     transitive           accepter_v: DEALING  { doubt(12) }.
annuler                      transitive           annuler_v: DEALING  { doubt(12) }.
"avoir* besoin"              prepositional        avoir_besoin_v: DEALING  < state  { c1.marker = "de", doubt(12) }.
brûler                       transitive           DEALING.
extraire                     transitive           DEALING.
échantillonner               transitive           DEALING.
pulvériser                   transitive           DEALING.
traiter                      transitive           traiter_v: DEALING  { doubt(12) }.
gaspiller                    transitive           DEALING.
facturer                     transitive           DEALING.
réaffecter                   transitive           DEALING  { arg2 is AMOUNT }.
brader                       transitive           DEALING.
"vendre* aux enchères"       transitive           DEALING.

% Helping and harming
éclipser                     transitive           INFLUENCE.
fausser                      transitive           INFLUENCE.
compliquer                   transitive           INFLUENCE.
"mettre* à rude épreuve"     transitive           INFLUENCE.
grever                       transitive           INFLUENCE.
affliger                     transitive           INFLUENCE.
inonder                      transitive           INFLUENCE.
contaminer                   transitive           INFLUENCE.
ruiner                       transitive           INFLUENCE.
irriter                      transitive           INFLUENCE.
alarmer                      transitive           INFLUENCE.
étouffer                     transitive           INFLUENCE.
contrecarrer                 transitive           INFLUENCE.
immobiliser                  transitive           INFLUENCE.
inspirer                     transitive           INFLUENCE.
gâter                        transitive           INFLUENCE.
sauver                       transitive           INFLUENCE.
taxer                        transitive           INFLUENCE.
exempter                     transitive           INFLUENCE.
