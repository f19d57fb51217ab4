# The names that each edition had in the first release. Never add to them: an overlay that declares
# any other name keeps it for its own, so that what an edition gains breaks nobody's files.
released:
  - editions: ["2005", "2014", "2025"]
    checks of entity: agreement_has_a_supporter carried_reserves_not_negative
      catastrophe_not_negative ceiling_is_for_holding_companies ceiling_not_below_sovereign
      contingent_capital_not_negative counted_value_not_negative debt_service_not_negative
      deferrable_payments_are_a_part distributions_not_negative dividends_in_not_negative
      economic_reserves_not_negative economic_value_not_negative economic_value_share_is_a_share
      equalisation_not_negative equity_dividends_are_a_part expenses_not_negative
      external_sources_not_negative fixed_charges_not_negative future_dividends_not_negative
      government_notches_are_whole government_notches_have_support
      government_support_is_for_holding_companies intangibles_not_negative interest_not_negative
      investments_not_negative largest_investment_not_negative lead_is_an_insurer
      liabilities_not_negative liquid_assets_not_negative liquidity_is_for_holding_companies
      liquidity_notches_are_whole loss_ratio_is_plausible new_capital_not_negative
      nonrecurring_not_negative notice_not_negative other_claims_not_negative ownership_is_a_share
      participating_capital_not_negative participating_limit_not_negative participating_not_negative
      participating_share_is_a_share preferred_dividends_not_negative prepaid_costs_not_negative
      quota_share_is_a_share required_capital_positive reserve_gain_not_negative
      retention_is_a_share risk_charge_is_a_share separate_accounts_are_a_part
      support_levels_are_whole support_levels_have_an_agreement tax_rate_is_a_share
      tolerance_not_negative unearned_premiums_not_negative value_in_force_not_negative
    checks of facility: beneficiary_is_an_insurer facility_credit_is_a_share facility_has_a_sponsor
      facility_not_negative
    checks of instrument: amount_not_negative call_after_issue call_before_maturity
      deferral_not_negative issued_before_maturity loss_notches_are_whole put_after_issue
      put_before_maturity step_up_not_negative
    exposures: bcar_credit equity_credit
    facts of entity: adjusted_leverage adjusted_tangible_leverage affiliation_code agreement_is_new
      agreement_qualifies aoci available_capital backer bcar board_control branch_liability_limited
      cap_binds cap_share capital_assessment capital_findings capital_quality
      capital_supports_rating carried_reserves cash_cover cash_sources cash_uses catastrophe_losses
      cedes_all_it_may common_equity common_governance complexity contingent_capital
      contingent_credit converted_below coverage_after_deferral coverage_assessment
      coverage_category covers_prior_years covers_run_off credit_before_cap debt_after_credit
      debt_ranks_with_policyholders debt_service_requirement debt_to_ebitda deferrable_payments
      discounted_loss_ratio double_leverage downstreamed_adjustment ebitda economic_reserves
      economic_value_adjustment economic_value_already_counted economic_value_qualifies
      economic_value_share eligible_for_lift equalisation_adjustment equalisation_reserves
      equalisation_reserves_redundant equity equity_in_capital equity_preferred_dividends
      excess_operating_debt explicit_lift explicit_support_levels external_liquidity
      external_sources facilities financial_debt financial_flexibility financing_charges
      fixed_charge_coverage fsr fsr_best fsr_of_published_icr future_claims_adjustment
      future_dividends government_support government_support_notches gross_capital group_controlled
      guarantee_covers_policyholders guarantee_cut_through guarantee_disclosed guarantee_enforceable
      guarantee_regulatory_conflict has_capital_model high_double_or_operating_leverage
      holding_company_assessment holding_expenses holding_findings holding_icr holding_icr_best
      holding_icr_worst holds_insurer hybrid_cap hybrid_capital hybrid_credit icr icr_best
      icr_of_fsr icr_of_fsr_best icr_worst implicit_lift importance in_distress instrument_debt
      instrument_debt_below instruments instruments_in_equity_adjustment insulated intangibles
      intangibles_adjustment interest_coverage interest_expense investments_in_subsidiaries
      joint_and_several largest_investment lead_operating_company leading_insurer
      level_with_supporter levels_to_supporter levels_to_supporter_at_best leverage_assessment
      leverage_category leverage_findings life_acquisition_adjustment life_credit_in_leverage lift
      lift_at_best likely_to_stay liquid_assets liquidity_assessment liquidity_management
      liquidity_notches loss_caps loss_reserve_adjustment management_intent market_access
      market_value_adjustment maturities_laddered meets_group_expectations meets_minimum_strength
      member_fsr member_fsr_best minority_interest minority_owners_committed net_economic_value
      net_operating_result net_required_capital new_downstreamed_capital new_to_group
      nonrecurring_losses note_credit notice_months operating_company_band
      operating_company_leverage operating_debt operating_debt_limit operating_earnings
      operating_leverage_tolerance operating_loss_adjustment other_adjustments other_cash_claims
      other_equity_adjustments other_fixed_charges own_adjusted_equity own_debt_adjustment
      own_debt_gains ownership parent parent_facilities participating_adjustment
      participating_required_capital participating_surplus participating_surplus_limit
      participating_surplus_share performance_supports_rating preferred_dividends
      premium_risk_adjustment premium_risk_charge prepaid_acquisition_costs pretax_operating_income
      proven_integral published_fsr published_icr published_ratings_agree pure_pool quota_share
      rated_as_member rated_by_notching rating_findings rating_given refinancing_record
      regulatory_retention regulatory_treatment reinsurance_adjustment reinsurance_reserve_gain
      separate_account_liabilities service_oriented shareholder_distributions shares_rating
      sovereign_rating standalone_fsr strong_structural_subordination subsidiaries
      subsidiary_dividends support_agreement supported_by supporter surplus_note_debt
      surplus_note_debt_below takes_supporters_rating tangible_capital tax_rate total_capital
      total_liabilities transfer_ceiling true_branch type unadjusted_leverage
      unadjusted_tangible_leverage uncapped_capital unearned_premium_adjustment
      unearned_premium_equity unearned_premiums unmet_conditions unrealized_gains
      unrecognised_investment_gains value_in_force_credit
    facts of facility: amount beneficiary facility_credit facility_findings form fully_funded
      hybrid_equity_credit letter_of_credit_accepted must_downstream securities sponsor trigger
    facts of instrument: activity amount amount_to_equity bcar_credit conversion converted
      converted_amount cumulative deferral downstreamed ended_before_case equity_credit
      exit_date_passed fhlb_use financial_amount first_call fixed_conversion_ratio holder
      in_reported_equity included_in_equity instrument_findings investor_put issue_date issued
      issued_through_trust issuer lending_concerns loss_absorption_notches matched_funding maturity
      max_deferral_years operating_leverage outstanding permanence_credit positive_spread
      published_rating ranking rating rating_best rating_worst recourse recourse_accepted
      regulator_approves_payments regulatory_capital repairs_weak_business self_funded
      servicing_credit step_up_bps subordinated_to_all_creditors subordination_credit
      surplus_note_credit surplus_note_findings surplus_note_share write_down years_to_maturity
    limits of entity: leverage_cap leverage_class
    scales: assessment fsr icr rating_category
    sources: edition groups-2005 rating-actions
    topics: available_capital equity_credit group_support holding_company leverage
      operating_leverage ratings surplus_notes
  - editions: ["2005", "2014"]
    facts of entity: credit_below
    facts of instrument: continuum_credit run_off_factor term_at_issue
    sources: hybrids-2005
  - editions: ["2014", "2025"]
    facts of entity: after_tax debt_funds_subsidiaries holding_notches holding_notches_at_best
      icr_ceiling loss_reserve_equity notched_icr notched_icr_best notched_icr_worst
      operating_debt_below recurring_loss
    facts of instrument: debt_notches debt_notches_at_best issue_notches issue_notches_at_best
      loss_notches notching_class past_maturity policyholder_relief ranking_notches
      ranking_notches_at_best surplus_note_notches surplus_note_notches_at_best
    sources: holding-2014
  - editions: ["2005"]
    facts of entity: tangible_surplus
  - editions: ["2014"]
    facts of entity: concentrated lists_facilities
  - editions: ["2025"]
    facts of entity: adjusted_equity cash_shortfall contingent_debt contingent_limit_binds
      contingent_limit_share core_capital costs_recoverable debt_due eligible_contingent_capital
      eligible_hybrids eligible_hybrids_below facility_capital facility_debt facility_equity_credit
      flexibility_class hybrid_limit hybrid_limit_binds hybrid_limit_share issuer_deduction
      net_negative_factors note_credit_below premium_margin quality_class scored_credit_below
      uncapped_credit uncapped_credit_below uncounted_economic_value unlimited_instruments
      unlimited_instruments_below
    facts of facility: pro_forma_credit pro_forma_debt qualifies
    facts of instrument: absorbs_losses baseline_credit bcar_amount credit_amount credit_period
      listed_under_holding_company loses_on_spread outside_limit pays_like_shares treated_as_equity
      years_to_repayment
    limits of entity: bcar_cap
    sources: capital-2025 surplus-notes
